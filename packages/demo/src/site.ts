// The demo's registry, for the command line.
import { createDemo } from './app.js'

export const { site } = await createDemo({ origin: 'http://localhost', htmx: '4', database: ':memory:' })

/** The roles that `linkweave crawl --as` audits. */
export const visitors = {
  guest: { context: { isAdmin: false }, headers: { cookie: 'role=guest' } },
  admin: { context: { isAdmin: true }, headers: { cookie: 'role=admin' } },
}
