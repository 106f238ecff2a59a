import { Router } from 'express'
import { type PageRequest, rel } from 'linkweave'
import { page } from 'linkweave/express'
import { type Site, type Visitor, visitorOf } from '../visitor/visitor.js'
import { AUDIT_LOG, ROLES, USERS } from './data.js'

/** A hub, with a list of users that stays out of the menu, and a page that only administrators see. */
export function admin(site: Site): Router {
  site.hub('/admin', 'Admin', [
    rel('/admin/users', 'Users'),
    rel('/admin/roles', 'Roles'),
    rel('/admin/audit', 'Audit log'),
  ])
  site.page('/admin/users', { collapsed: true })
  const userPage = site.page('/admin/users/:id', {
    list: () => USERS.map((user) => ({ params: { id: user.id }, title: user.name, data: user })),
  })
  site.menuLink('/admin', ({ context }) => (context?.isAdmin ? '/admin/users/1' : undefined), {
    title: 'My profile',
  })
  const auditPage = page({ visible: ({ context }: PageRequest<Visitor>) => context?.isAdmin })

  return Router()
    .get('/admin', (_req, res) => res.render('admin/index'))
    .get('/admin/users', (_req, res) => res.render('admin/users', { users: USERS }))
    .get('/admin/users/:id', async (_req, res, next) => {
      const user = await userPage.dataOf(res.locals.nav)
      if (!user) return next()
      res.render('admin/user', { user })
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
