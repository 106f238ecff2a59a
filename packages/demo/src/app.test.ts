import { createServer } from 'node:http'
import { parseLinkHeader } from 'linkweave/linkheader'
import { expect, test } from 'vitest'
import { listen } from '../../server/src/testing/servers.js'
import { createDemo } from './app.js'

test('every page is served, with each link of its header also on the page', async () => {
  const { app, site } = createDemo()
  const origin = await listen(createServer(app))
  for (const { path, title } of site.sitemap()) {
    const response = await fetch(origin + path)
    const page = await response.text()
    const links = parseLinkHeader(response.headers.get('link'))
    expect([response.status, links[0].rel]).toEqual([200, 'up'])
    expect(page).toContain(`<h1>${title}</h1>`)
    for (const { href } of links) expect(page).toContain(`href="${href}"`)
  }
})
