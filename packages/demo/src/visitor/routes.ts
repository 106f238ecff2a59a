import { Router } from 'express'
import { returnTarget, withReturnTo } from 'linkweave'
import { prefixOf, visitorOf } from './visitor.js'

/** The role and language switches at the top of every page. */
export function switches(): Router {
  return Router()
    .use((req, res, next) => {
      const visitor = visitorOf(req)
      const rest = req.originalUrl.slice(prefixOf(req).length).replace(/^[/\\]*/, '/')
      res.locals.visitor = visitor
      res.locals.roleUrl = withReturnTo(`/role/${visitor.isAdmin ? 'guest' : 'admin'}`, req.originalUrl)
      res.locals.otherLanguage =
        visitor.language === 'de'
          ? { code: 'en', name: 'English', href: rest }
          : { code: 'de', name: 'Deutsch', href: `/de${rest}` }
      // Routes are registered once, without the prefix. The view reads the URL as it was sent.
      if (prefixOf(req)) req.url = rest
      next()
    })
    .post('/role/:role', (req, res) => {
      res.cookie('role', req.params.role, { httpOnly: true, sameSite: 'lax' })
      res.redirect(303, returnTarget(req.originalUrl, '/'))
    })
}
