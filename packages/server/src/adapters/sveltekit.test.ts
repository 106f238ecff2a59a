import { createRegistry } from '@linkweave/core'
import { sitemapEndpoint } from '@linkweave/server/sveltekit'
import { expect, test } from 'vitest'

const origin = 'https://example.org'
const get = (endpoint, name) => endpoint.GET({ url: new URL(`${origin}/${name}.xml`) })

test('the endpoint names its files and serves those alone', async () => {
  const site = createRegistry()
  site.page('/help')
  const endpoint = sitemapEndpoint(site, { origin })
  expect(await endpoint.entries()).toEqual([{ sitemap: 'sitemap' }])
  expect(await (await get(endpoint, 'sitemap')).text()).toContain(`<loc>${origin}/help</loc>`)
  expect((await get(endpoint, 'feed')).status).toBe(404)
})

test('entries that fail part of the way fail the file, and are reported', async () => {
  const site = createRegistry()
  const errors = []
  site.on('error', (error) => errors.push(error))
  function* entries() {
    for (let n = 0; n < 5000; n++) yield `/items/${n}`
    throw new Error('the database went away')
  }
  const reading = get(sitemapEndpoint(site, { origin, entries }), 'sitemap').then((file) => file.text())
  await expect(reading).rejects.toThrow()
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('the database went away')])
})
