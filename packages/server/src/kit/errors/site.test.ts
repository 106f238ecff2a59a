import { expect, test } from 'vitest'
import { frameworks, siteWithSecret } from '../../testing/servers.js'

test.each(Object.entries(frameworks))(
  '%s: a skipped request’s error has the view for anyone',
  async (_name, serve) => {
    const site = siteWithSecret()
    const page = ({ nav }) => JSON.stringify([nav.path, nav.links.map(({ href }) => href)])
    const options = { skip: () => true, context: () => ({ admin: true }), errors: { site, page, log() {} } }
    const origin = await serve(site, options, () => Promise.reject(new Error('no')))
    const response = await fetch(`${origin}/orders`)
    expect([response.status, await response.json()]).toEqual([500, ['/orders', ['/']]])
  },
)
