import { Router } from 'express'
import { type Registry, rel } from 'linkweave'
import { ROLES, USERS } from './data.js'

/** A hub: the centre links to each spoke, and each spoke back up. */
export function admin(site: Registry): Router {
  site.hub('/admin', 'Admin', [rel('/admin/users', 'Users'), rel('/admin/roles', 'Roles')])
  return Router()
    .get('/admin', (_req, res) => res.render('admin/index'))
    .get('/admin/users', (_req, res) =>
      res.render('table', { lead: 'A spoke of the Admin hub.', rows: USERS }),
    )
    .get('/admin/roles', (_req, res) =>
      res.render('table', { lead: 'A spoke of the Admin hub.', rows: ROLES }),
    )
}
