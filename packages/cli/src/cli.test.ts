import { execFile } from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { adminSite } from '../../core/src/testing/sites.js'

const folder = mkdtempSync(join(tmpdir(), 'linkweave-cli-'))
mkdirSync(join(folder, 'node_modules'))
symlinkSync(resolve('.'), join(folder, 'node_modules/linkweave'))
afterAll(() => rmSync(folder, { recursive: true }))

function file(name, content) {
  writeFileSync(join(folder, name), content)
  return name
}
const linkweave = (...args) =>
  new Promise((done) => {
    execFile(
      process.execPath,
      [resolve('dist/cli/src/bin.js'), ...args],
      { cwd: folder, maxBuffer: 2 ** 26 },
      (error, out, err) => done({ status: error?.code ?? 0, out, err }),
    )
  })

file('names.ts', "export enum Names { Admin = 'Admin' }")
const SITE = file(
  'site.ts',
  `import { createServer } from 'node:http'
import { createRegistry, rel, type Registry } from 'linkweave'
import { Names } from './names.js'
export const site: Registry = createRegistry()
site.hub('/admin', Names.Admin, [rel('/admin/users', 'Users')])
site.page('/secret', { visible: () => false })
export const routes = await Promise.resolve(['/admin', '/admin/users', '/secret', '/api/x'])
export const ignore = ['/api/*']
export const sitemap = { entries: ['/admin/users/7'] }
console.log('starting')
createServer().listen(0, '127.0.0.1')
setInterval(() => {}, 1000)`,
)
const GRAPH = file('graph.json', JSON.stringify(adminSite()))

test('check loads TypeScript, keeps its logs out of the output, and exits past its server', async () => {
  expect(await linkweave('check', SITE)).toEqual({
    status: 0,
    out: '0 issues in the graph and its routes.\n',
    err: 'starting\n',
  })
  const { status, out } = await linkweave(
    'check',
    SITE,
    '--json',
    '--routes',
    file('r.txt', '/admin\n/admin/user\n/secret\n/x'),
    '--ignore',
    '/x',
  )
  expect([status, JSON.parse(out).issues]).toMatchObject([
    1,
    [{ kind: 'missing_route' }, { message: expect.stringContaining('did you mean /admin/user?') }],
  ])
})

test.each([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['CRLF, blank lines and spaces', (text) => `\r\n ${text.replaceAll('\n', ' \t\r\n\r\n  ')}`],
])('files read the same with %s', async (_how, save) => {
  const site = adminSite()
  site.page('/café')
  const args = [
    file('saved.json', save(JSON.stringify(site, null, 1))),
    '--routes',
    file('saved.txt', save('/admin\n# a comment\n/admin/:x\n/café\n')),
  ]
  expect(await linkweave('check', ...args)).toMatchObject({
    status: 0,
    out: '0 issues in the graph and its routes.\n',
  })
})

test.each([
  [['check', 'missing.ts'], 'missing.ts: no such file'],
  [['check', file('throws.ts', "throw new Error('no\\ndatabase')")], 'throws.ts: no database'],
  [['check', file('reads.mjs', "import fs from 'node:fs'; fs.readFileSync('.env')")], "open '.env'"],
  [['check', file('syntax.ts', 'export const = 1')], 'syntax.ts: '],
  [['check', file('imports.ts', "import 'not-installed'")], "imports.ts: Cannot find module 'not-installed'"],
  [['check', file('exits.js', 'process.exit(0)')], 'ended the process'],
  [['tree', file('empty.cjs', 'exports.site = {}')], 'empty.cjs: it exports no registry'],
  [['tree', file('broken.json', '{"version":')], 'broken.json: it is not valid JSON'],
  [['tree', file('other.json', '{}')], 'not a graph'],
  [['check', GRAPH, '--routes', file('bad.txt', '/a\nFETCH /b')], 'bad.txt: line 2'],
  [['check', GRAPH, '--routes', file('latin.txt', Buffer.from('/café/x', 'latin1'))], 'Save it as UTF-8'],
  [['graph', GRAPH, '--format', 'png'], 'one of: html'],
  [['graph', GRAPH, '--format', 'dot', '-o', 'node_modules'], 'node_modules: it is a folder'],
  [['sitemap', GRAPH, '--origin', 'example.org'], 'not an origin'],
  [['tree', GRAPH, '--json'], 'tree has no --json'],
  [['crawl', 'localhost'], 'not an http(s) URL'],
  [['draw'], 'no command "draw"'],
])('%j gives one line and status 2', async (args, text) => {
  const { status, out, err } = await linkweave(...args)
  expect([status, out, err.split('\n')]).toEqual([2, '', [expect.stringContaining(text), '']])
})

test('tree, graph and sitemap write what they should, and no draft stays behind', async () => {
  expect((await linkweave('tree', SITE)).out).toBe(
    'Home  /\n├── Admin  /admin\n│   └── Users  /admin/users\n└── Secret  /secret  (guarded)\n',
  )
  for (const [format, start] of Object.entries({
    html: '<!doctype html>',
    svg: '<svg',
    mermaid: 'flowchart',
    dot: 'digraph',
    json: '{',
  })) {
    await linkweave('graph', GRAPH, '--format', format, '-o', `out/graph.${format}`)
    expect(readFileSync(join(folder, `out/graph.${format}`), 'utf8').slice(0, start.length)).toBe(start)
  }
  await linkweave('sitemap', SITE, '--origin', 'https://example.org', '-o', 'out')
  expect(
    readFileSync(join(folder, 'out/sitemap.xml'), 'utf8').match(/(?<=\.org)\/[^<"]*(?=<\/loc>)/g),
  ).toEqual(['/admin/users/7', '/', '/admin', '/admin/users'])
  expect(readdirSync(join(folder, 'out'))).toHaveLength(6)
  expect([(await linkweave('--version')).out, (await linkweave('--help')).out]).toEqual([
    expect.stringMatching(/^\d+\.\d+/),
    expect.stringContaining('crawl URL'),
  ])
})

test('every command reads a graph of version 2, from a module and from its JSON', async () => {
  const module = file(
    'shop.ts',
    `import { createRegistry } from 'linkweave'
export const site = createRegistry({ home: { path: '/shop' }, i18n: { languages: { en: '', de: '/de' }, translate: (text) => text } })
site.page('/reports', { linked: false })
site.page('/reports/sales', { slug: { de: 'umsatz' }, meta: { badge: 1 } })
site.page('/@:user', { title: 'User', load: () => ({}), parent: () => '/shop' })
site.link('/@:who', 'help', '/reports/sales')
site.menuLink('/reports', '/export?all', { title: 'Export' })`,
  )
  const { out } = await linkweave('graph', module, '--format', 'json')
  expect(JSON.parse(out).version).toBe(2)
  const routes = file('shop.txt', '/shop\n/reports/sales\n/@{name}\n')
  for (const source of [module, file('shop.json', out)]) {
    const [check, tree, sitemap, json] = await Promise.all([
      linkweave('check', source, '--routes', routes, '--json'),
      linkweave('tree', source),
      linkweave('sitemap', source, '--origin', 'https://example.org'),
      linkweave('graph', source, '--format', 'json'),
    ])
    expect(JSON.parse(check.out).issues).toMatchObject([{ kind: 'unregistered_route', path: '/export' }])
    expect(tree.out).toMatch(/^Home {2}\/shop\n.*\/@:user\n.*\(heading\).*\/export\?all {2}\(menu link\)/s)
    expect(
      [...sitemap.out.matchAll(/<loc>https:\/\/example.org(.*?)</g)].map(([, path]) => path).sort(),
    ).toEqual(['/de/reports/umsatz', '/de/shop', '/reports/sales', '/shop'])
    expect(json.out).toBe(out)
  }
}, 30_000)
