import type { RequestHandler } from 'express'
import { HttpError } from 'linkweave/controls'

const POLICY = "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"

/** Sets a strict CSP, and refuses writes that a browser says come from another origin. */
export const security: RequestHandler = (req, res, next) => {
  res.set({ 'Content-Security-Policy': POLICY, 'X-Content-Type-Options': 'nosniff' })
  const [site, origin] = [req.get('sec-fetch-site'), req.get('origin')]
  const isForeign =
    (site && site !== 'same-origin' && site !== 'none') ||
    (origin && origin !== `${req.protocol}://${req.host}`)
  if (isForeign && !['GET', 'HEAD', 'OPTIONS'].includes(req.method)) {
    throw new HttpError({ statusCode: 403, message: 'Changes must be made from this site.' })
  }
  next()
}
