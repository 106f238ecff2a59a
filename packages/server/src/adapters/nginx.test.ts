import { createServer } from 'node:http'
import { createRegistry, rel } from '@linkweave/core'
import { errorHandler, navigation, respond } from '@linkweave/server/express'
import express from 'express'
import onHeaders from 'on-headers'
import { describe, expect, test } from 'vitest'
import { behindNginx } from '../testing/nginx.js'
import { frameworks, listen, siteWithSecret } from '../testing/servers.js'

describe.skipIf(!process.env.NGINX_BIN)('behind nginx', () => {
  test('500 related links are served, where the whole header would be a 502', async () => {
    const site = createRegistry()
    site.hub(
      '/hub',
      'Hub',
      Array.from({ length: 500 }, (_, n) => rel(`/hub/${n}`, `Страница ${n}`)),
    )
    const serve = frameworks['Express 5']
    const [usual, unbounded] = [await serve(site), await serve(site, { maxHeaderBytes: 1e6 })]
    const origin = await behindNginx(
      `location /usual/ { proxy_pass ${usual}/; } location /unbounded/ { proxy_pass ${unbounded}/; }`,
    )
    expect((await fetch(`${origin}/unbounded/hub`)).status).toBe(502)
    const response = await fetch(`${origin}/usual/hub`)
    expect([response.status, (await response.json()).related.length]).toEqual([200, 500])
    expect(response.headers.get('link')).toMatch(/^<\/>; rel="up".*<\/hub\/0>/)
  })

  test('proxy_cache never hands a stranger the links of the admin who came first', async () => {
    const app = express()
      .use((req, res, next) => {
        if (req.query.when === 'late') onHeaders(res, () => res.set(JSON.parse(req.query.headers)))
        else res.set(JSON.parse(req.query.headers))
        next()
      })
      .use(navigation(siteWithSecret(), { context: (req) => ({ admin: req.get('x-user') === 'admin' }) }))
      .get('/orders', (req, res) => (req.query.fail ? JSON.parse('{') : respond(res, {})))
      .use(errorHandler({ log() {} }))
    const origin = await behindNginx(
      `location / { proxy_cache pages; proxy_pass ${await listen(createServer(app))}; }`,
    )
    async function visits(headers, more) {
      const url = `${origin}/orders?${new URLSearchParams({ headers: JSON.stringify(headers), ...more })}`
      const seen = []
      for (const user of ['admin', 'stranger']) {
        const response = await fetch(url, { headers: { 'x-user': user } })
        const text = response.headers.get('link') + (await response.text())
        seen.push(`${response.headers.get('x-cache')} ${text.includes('Secret')}`)
      }
      return seen
    }
    const lifetimes = [
      { 'Cache-Control': 'max-age=60' },
      { 'Cache-Control': 's-maxage=60' },
      { Expires: new Date(Date.now() + 60_000).toUTCString() },
      { 'X-Accel-Expires': '60', 'Cache-Control': 'private' },
    ]
    for (const when of ['early', 'late']) {
      for (const headers of lifetimes) {
        expect(await visits(headers, { when })).toEqual(['MISS false', 'HIT false'])
        expect(await visits(headers, { when, fail: '1' })).toEqual(['MISS false', 'MISS false'])
      }
      expect(await visits({ 'Cache-Control': 'private, max-age=60' }, { when })).toEqual([
        'MISS true',
        'MISS false',
      ])
    }
  })
})
