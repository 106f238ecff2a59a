import { expect, test } from 'vitest'
import { PASSED, project } from './testing/project.js'

const siteWith = (list, more = '') => `import { createRegistry } from 'linkweave'
export const site = createRegistry()
export const routes = ['/teas', '/teas/:id']
site.page('/teas')
site.page('/teas/:id', { list: async () => ${list}, title: ({ data }) => data.name })
${more}`
const SENCHA =
  "{ params: { id: 'sencha' }, data: { name: 'Green Sencha', cost: 'SECRET' }, lastmod: '2024-05-01' }"
const ORIGIN = ['--origin', 'https://example.org']

test('every command sees listed pages, from a module and from its JSON', async () => {
  const { linkweave, read } = project({ 'site.mjs': siteWith(`[${SENCHA}]`) })
  expect(await linkweave('check', 'site.mjs', '--strict')).toEqual({ ...PASSED, err: '' })
  await linkweave('graph', 'site.mjs', '--format', 'json', '-o', 'site.json')
  expect(read('site.json')).not.toContain('SECRET')
  expect((await linkweave('tree', 'site.json')).out).toContain('Green Sencha  /teas/sencha')
  expect((await linkweave('sitemap', 'site.mjs', ...ORIGIN)).out).toMatch(
    /teas\/sencha<\/loc><lastmod>2024-05-01/,
  )
})

test('a bad row is a warning, and the others are shown', async () => {
  const { linkweave } = project({ 'site.mjs': siteWith(`[{}, ${SENCHA}]`) })
  expect(await linkweave('tree', 'site.mjs')).toEqual({
    status: 0,
    out: expect.stringContaining('Green Sencha'),
    err: expect.stringMatching(/^warning: The list of \/teas\/:id has bad rows. Row 1/),
  })
})

test.each([
  ['while the command waits', ''],
  ['while the module loads', "site.on('error', () => {}); await site.refresh()"],
])('a strict check fails for rows that are skipped %s', async (_when, more) => {
  const { linkweave } = project({ 'site.mjs': siteWith('[{}]', more) })
  const strict = await linkweave('check', 'site.mjs', '--strict', '--json')
  expect(strict).toMatchObject({ status: 1, err: '' })
  expect(JSON.parse(strict.out).issues).toEqual([
    { kind: 'bad_rows', path: '/teas/:id', message: expect.stringContaining('Row 1 is skipped') },
  ])
  const lenient = await linkweave('check', 'site.mjs')
  expect(lenient.status).toBe(0)
  expect(lenient.err.match(/^warning: The list of \/teas\/:id has bad rows/gm)).toHaveLength(1)
})

test.each([
  [['check'], ''],
  [['sitemap', ...ORIGIN], ''],
  [['tree'], "site.on('error', () => {}); await site.refresh()"],
])('%j exits with 2 and says why, if a list fails', async ([command, ...flags], more) => {
  const { linkweave } = project({ 'site.mjs': siteWith("{ throw new Error('no database') }", more) })
  expect(await linkweave(command, 'site.mjs', ...flags)).toEqual({
    status: 2,
    out: '',
    err: expect.stringContaining('site.mjs: The list of /teas/:id failed: no database'),
  })
})
