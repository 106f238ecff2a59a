import { expect, test } from 'vitest'
import { project } from './testing/project.js'

const siteOf = (paths, options = {}, more = '') => `import { createRegistry } from 'linkweave'
  export const site = createRegistry(${JSON.stringify(options)})
  for (const path of ${JSON.stringify(paths.split(' '))}) site.page(path)\n${more}`

async function check({ linkweave }, ...args) {
  const { out, err } = await linkweave('check', 'site.mjs', '--json', ...args)
  expect(err).toBe('')
  const { issues, warnings = [] } = JSON.parse(out)
  return [issues, warnings].map((some) => some.map(({ path }) => path).join(' '))
}

const MIXED = { i18n: { languages: { en: '', de: '/de' } } }
const PREFIXED = { basePath: '/shop', i18n: { languages: { en: '/en', de: '/de' } } }

test.each([
  ['app', 'page.jsx @modal/[...all]/page.jsx', '/gone', {}, '/gone', ''],
  ['pages', 'index.astro d/[...s].json.js', '/d/a.json /d/gone', { basePath: '/x' }, '', '/d/gone'],
  ['routes', 'd/[...s]/edit/+page.svelte', '/d/edit /d/*s', {}, '', ''],
  ['pages', 'index.astro d/[...s]/a.png.js', '/d/*s', {}, '', '/d/*s'],
  ['pages', 'a.astro de/index.astro de/a.astro de/b.astro de/c.astro', '/a /b', MIXED, '/b /de/c', ''],
  ['routes', '[[lang=my-lang]]/+page.svelte [[lang=my-lang]]/a/+page.svelte', '/a /gone', MIXED, '/gone', ''],
  ['app', '[lang]/page.jsx [lang]/a/page.jsx [lang]/[...x]/route.js', '/a /gone', PREFIXED, '/gone', ''],
  ['pages', 'p/[...slug].astro p/_[...page].page.ts', '/p /p/*slug', {}, '', '/p'],
  ['pages', 'p/[...id].astro p/[...page].astro', '/p /p/*id /p/2 /p/gone', {}, '', '/p/gone'],
  ['pages', 'p/index.astro p/[...id].astro', '/p /p/*id /p/2', {}, '', '/p/2'],
  ['routes', '[...all]/+page.svelte a/nav.ts b/nav.ts b/+page.svelte', '/a /b', {}, '', '/a'],
])('%s: %s', async (folder, files, pages, options, issues, warnings) => {
  const routes = files.split(' ').map((file) => [`${folder}/${file}`, 'export default {}'])
  const app = project({ ...Object.fromEntries(routes), 'site.mjs': siteOf(pages, options) })
  expect(await check(app, '--routes', folder)).toEqual([issues, warnings])
})

test('/assets* serves only what starts so, and a wildcard in ignore excuses no page', async () => {
  const more = `import Fastify from 'fastify'
    import { routesOf } from 'linkweave/fastify'
    export const app = Fastify().get('/assets*', () => '')
    export const routes = async () => routesOf(await app.ready())
    export const ignore = ['/api/*', '/api/named']`
  const app = project({ 'site.mjs': siteOf('/assets/a /gone /api/gone /api/named', {}, more) }, ['fastify'])
  expect(await check(app)).toEqual(['', '/api/gone /gone'])
  expect(await check(app, '--strict')).toEqual(['/api/gone /gone', ''])
})
