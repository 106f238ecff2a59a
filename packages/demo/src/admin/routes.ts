import { Router } from 'express'
import { type PageRequest, rel } from 'linkweave'
import { page } from 'linkweave/express'
import { type Site, type Visitor, visitorOf } from '../visitor/visitor.js'
import { AUDIT_LOG, findUser, ROLES, USERS } from './data.js'

/** A hub, with a page whose title is loaded and a page that only administrators see. */
export function admin(site: Site): Router {
  site.hub('/admin', 'Admin', [
    rel('/admin/users', 'Users'),
    rel('/admin/roles', 'Roles'),
    rel('/admin/audit', 'Audit log'),
  ])
  const userPage = page({ title: async ({ params }) => (await findUser(params.id ?? ''))?.name })
  const auditPage = page({ visible: ({ context }: PageRequest<Visitor>) => context?.isAdmin })

  return Router()
    .get('/admin', (_req, res) => res.render('admin/index'))
    .get('/admin/users', (_req, res) => res.render('admin/users', { users: USERS }))
    .get('/admin/users/:id', userPage, async (req, res, next) => {
      const user = await findUser(req.params.id)
      if (!user) return next()
      res.render('table', {
        lead: 'The name in the trail and the heading comes from an async title function.',
        rows: [user],
      })
    })
    .get('/admin/roles', (_req, res) =>
      res.render('table', { lead: 'A spoke of the Admin hub.', rows: ROLES }),
    )
    .get('/admin/audit', auditPage, (req, res, next) => {
      // The guard hides the links. Refusing the request is still the route's job.
      if (!visitorOf(req).isAdmin) return next()
      res.render('table', { lead: 'A guarded page: guests see no link to it anywhere.', rows: AUDIT_LOG })
    })
}
