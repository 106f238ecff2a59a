// Has the command line load a site module in an installed example, with that app's own Astro or SvelteKit.
import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const siteOf = (imports, names) => `import { createRegistry } from 'linkweave'
  ${imports}
  export const site = createRegistry()
  site.page('/:name')
  export const sitemap = { entries: async () => [${names}].map((name) => '/' + name) }`

const contentOf = (loader) => `import { defineCollection } from 'astro:content'
  import { file, glob } from 'astro/loaders'
  export const collections = { posts: defineCollection({ loader: ${loader} }) }`

// Each step writes its files over those of the last, and expects either paths or a refusal.
const STEPS = {
  astro: [
    {
      files: {
        '.env': 'SHOP=corner',
        'astro.config.js': `import node from '@astrojs/node'
          import { envField } from 'astro/config'
          const schema = { SHOP: envField.string({ context: 'server', access: 'secret' }) }
          export default { output: 'server', adapter: node({ mode: 'standalone' }), env: { schema } }`,
        'src/posts/first.md': '# First',
        'src/content.config.js': contentOf("glob({ pattern: '*.md', base: 'src/posts' })"),
        'src/parts/one.astro':
          "---\nexport const page = 'exported'\n---\n<p>One</p><style>p { color: red }</style>",
        'src/loaded.js': siteOf(
          `import { SHOP } from 'astro:env/server'
          const parts = import.meta.glob('./parts/*.astro', { eager: true })`,
          `SHOP, parts['./parts/one.astro'].page, 'dev-' + import.meta.env.DEV,
          ...(await (await import('astro:content')).getCollection('posts')).map(({ id }) => id)`,
        ),
      },
      paths: ['/', '/corner', '/dev-false', '/exported', '/first'],
    },
    {
      files: { 'src/content.config.js': contentOf('() => []') },
      refusal: /no entry in the collection "posts"/,
    },
    {
      files: { 'src/content.config.js': contentOf("file('src/gone.json')") },
      refusal: /content.*gone\.json/,
    },
    { files: { 'src/content.config.js': "throw new Error('no database')" }, refusal: /content.*no database/ },
  ],
  sveltekit: [
    {
      files: {
        '.env': 'SHOP=corner',
        'src/env.js': `import { defineEnvVars } from '@sveltejs/kit/env'
          export const variables = defineEnvVars({ SHOP: {} })`,
        'src/parts/one.svelte': "<script module>export const page = 'exported'</script><p>One</p>",
        'src/loaded.js': siteOf(
          `import { dev } from '$app/env'
          import { SHOP } from '$app/env/private'
          import { resolve } from '$app/paths'
          const parts = import.meta.glob('./parts/*.svelte', { eager: true })`,
          "SHOP, parts['./parts/one.svelte'].page, 'dev-' + dev, resolve('/books').slice(1)",
        ),
      },
      paths: ['/', '/books', '/corner', '/dev-false', '/exported'],
    },
    {
      files: { 'src/loaded.js': siteOf("import { UNSET } from '$app/env/private'", 'UNSET') },
      refusal: /has no UNSET/,
    },
  ],
}

function sitemapIn(cwd, env) {
  const args = ['sitemap', 'src/loaded.js', '--origin', 'https://example.org']
  return new Promise((done) => {
    execFile(
      join(cwd, 'node_modules/.bin/linkweave'),
      args,
      { cwd, env, timeout: 120_000 },
      (error, out, err) => done({ status: error ? error.code : 0, out, err }),
    )
  })
}

/** Changes the app's files, so it must come last. Gives whether this example has such checks. */
export async function checkLoading(name, folder, env) {
  for (const { files, paths, refusal } of STEPS[name] ?? []) {
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, file)), { recursive: true })
      writeFileSync(join(folder, file), text)
    }
    const { status, out, err } = await sitemapIn(folder, env)
    assert.equal(status, refusal ? 2 : 0, err)
    const listed = [...out.matchAll(/<loc>https:\/\/example.org(.*?)</g)].map(([, path]) => path)
    if (refusal) assert.match(err, refusal)
    else assert.deepEqual(listed.sort(), paths)
  }
  return name in STEPS
}
