// The checks that need a real Astro or SvelteKit are in .ci/loading.mjs.
import { realpathSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { project } from '../testing/project.js'

const MODULE = { 'package.json': '{ "type": "module" }' }
const SITE = "import { createRegistry } from 'linkweave'\nexport const site = createRegistry()\n"
const ORIGIN = 'https://example.org'

async function pathsOf({ linkweave }, file) {
  const { status, out, err } = await linkweave('sitemap', file, '--origin', ORIGIN)
  expect({ status, err }).toEqual({ status: 0, err: '' })
  return [...out.matchAll(/<loc>https:\/\/example.org(.*?)</g)].map(([, path]) => path).sort()
}

function viteProject(files) {
  const made = project({ ...MODULE, 'vite.config.js': 'export default {}', ...files })
  const vitest = realpathSync('node_modules/vitest/package.json')
  symlinkSync(
    dirname(createRequire(vitest).resolve('vite/package.json')),
    join(made.root, 'node_modules/vite'),
  )
  return made
}

const GLOBS = {
  'src/app/books/[id]/nav.ts': "export default 'book'",
  'src/app/(shop)/nav.js': "export default 'shop'",
  'src/app/_old/nav.ts': "throw new Error('left out')",
  'src/app/about/page.tsx': "import './page.css'\nexport const page = 'about'\nexport default () => <p />",
  'src/app/about/page.css': 'p { color: red }',
  'tsconfig.json': '{ "compilerOptions": { "jsx": "react" } }',
  'src/guide.md': 'guide',
  'src/site.ts': `${SITE}
    const found = {
      ...import.meta.glob(['./app/**/nav.{js,ts}', '!**/_old/**'], { eager: true, import: 'default' }),
      ...import.meta.glob<string>('/src/app/*/page.tsx', { eager: true, import: 'page' }),
    }
    const lazy = import.meta.glob('./*.md', { query: '?raw', import: 'default' })
    site.page('/found', { title: JSON.stringify(found) })
    site.page('/:name')
    export const sitemap = { entries: async () => ['/' + (await lazy['./guide.md']())] }`,
}

describe('a site module', { timeout: 60_000 }, () => {
  test("follows a jsconfig's paths and baseUrl, and imports server-only", async () => {
    const app = project({
      ...MODULE,
      'jsconfig.json': '{ "compilerOptions": { "baseUrl": "src", "paths": { "@/*": ["gone/*", "lib/*"] } } }',
      'src/lib/one.js': "import 'server-only'\nexport { two } from 'lib/two'\nexport const one = '/one'",
      'src/lib/two.js': "export const two = '/two'",
      'src/site.js': `${SITE}import { one, two } from '@/one'\nsite.page(one)\nsite.page(two)`,
    })
    expect(await pathsOf(app, 'src/site.js')).toEqual(['/', '/one', '/two'])
  })

  test("follows Nuxt's aliases before Nuxt has run", async () => {
    const app = project({
      ...MODULE,
      'nuxt.config.ts': '',
      'app/one.ts': "export default '/one'",
      'shared/two.ts': "export default '/two'",
      'site.ts': `${SITE}import one from '~/one'\nimport two from '#shared/two'\nsite.page(one)\nsite.page(two)`,
    })
    expect(await pathsOf(app, 'site.ts')).toEqual(['/', '/one', '/two'])
  })

  test.each([
    ['the built-in loader', (files) => project({ ...MODULE, ...files })],
    ['Vite', viteProject],
  ])('has the same globs under %s', async (_, make) => {
    const app = make(GLOBS)
    const { out } = await app.linkweave('graph', 'src/site.ts', '--format', 'json')
    const { title } = JSON.parse(out).entries.find(({ path }) => path === '/found').options
    expect(JSON.parse(title)).toEqual({
      './app/(shop)/nav.js': 'shop',
      './app/books/[id]/nav.ts': 'book',
      '/src/app/about/page.tsx': 'about',
    })
    expect(await pathsOf(app, 'src/site.ts')).toEqual(['/', '/found', '/guide'])
  })

  test("has a build's import.meta.env and Vite's aliases, even after it has loaded", async () => {
    const app = viteProject({
      'vite.config.js': "export default { resolve: { alias: { '~': import.meta.dirname } } }",
      '.env': 'VITE_NAME=shop',
      'late.js': "import 'server-only'\nexport default '/late'",
      'site.js': `${SITE}site.page('/:name')
        export const sitemap = {
          entries: async () => ['/' + import.meta.env?.VITE_NAME, '/' + import.meta.env?.MODE, (await import('~/late')).default],
        }`,
    })
    expect(await pathsOf(app, 'site.js')).toEqual(['/', '/late', '/production', '/shop'])
  })

  test('starts Vite for an alias that only its config has', async () => {
    const app = viteProject({
      'vite.config.js': "export default { resolve: { alias: { parts: import.meta.dirname + '/lib' } } }",
      'lib/one.js': "export default '/one'",
      'site.js': `${SITE}import one from 'parts/one'\nsite.page(one)`,
    })
    expect(await pathsOf(app, 'site.js')).toEqual(['/', '/one'])
  })

  test('does not start Vite when it has no need of it', async () => {
    const app = viteProject({
      'vite.config.js': "throw new Error('started')",
      'site.ts': `${SITE}import type { Page } from '$app/state'\n// No import.meta.env here.\nsite.page('/one')`,
    })
    expect(await pathsOf(app, 'site.ts')).toEqual(['/', '/one'])
  })

  test.each([
    [
      { 'astro.config.js': '' },
      "import 'astro:content'",
      "needs the app's own astro, which is not installed",
    ],
    [{}, "import.meta.glob('./*.png', { query: '?url' })", 'needs Vite for the query "?url"'],
  ])('is refused where it cannot have the real thing', async (files, code, reason) => {
    const { linkweave } = project({ ...MODULE, ...files, 'a.png': '', 'site.ts': SITE + code })
    expect(await linkweave('tree', 'site.ts')).toEqual({
      status: 2,
      out: '',
      err: expect.stringContaining(reason),
    })
  })
})
