import { Router } from 'express'
import { returnTarget, withReturnTo } from 'linkweave'
import { visitorOf } from './visitor.js'

/** The role switch at the top of every page. */
export function roleSwitch(): Router {
  return Router()
    .use((req, res, next) => {
      const visitor = visitorOf(req)
      res.locals.visitor = visitor
      res.locals.roleUrl = withReturnTo(`/role/${visitor.isAdmin ? 'guest' : 'admin'}`, req.originalUrl)
      next()
    })
    .post('/role/:role', (req, res) => {
      res.cookie('role', req.params.role, { httpOnly: true, sameSite: 'lax' })
      res.redirect(303, returnTarget(req.originalUrl, '/'))
    })
}
