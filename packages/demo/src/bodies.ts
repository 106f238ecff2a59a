import express, { type RequestHandler } from 'express'
import { HttpError } from 'linkweave/controls'
import { methodOverride } from 'linkweave/express'

const limit = '100kb'

// Otherwise a body that nothing parsed would read as an empty form.
const refuseUnread: RequestHandler = (req, _res, next) => {
  const hasBody = Number(req.get('content-length')) > 0 || req.get('transfer-encoding')
  if (hasBody && req.body === undefined) {
    throw new HttpError({
      statusCode: 415,
      message: 'Send application/json or application/x-www-form-urlencoded.',
    })
  }
  next()
}

/** Reads form and JSON bodies of up to 100 KB. */
export const readBodies: RequestHandler[] = [
  express.urlencoded({ limit }),
  express.json({ limit }),
  refuseUnread,
  methodOverride(),
]
