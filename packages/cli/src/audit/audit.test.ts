import { createServer } from 'node:http'
import { expect, test } from 'vitest'
import { listen } from '../../../server/src/testing/servers.js'
import { crawlCommand } from '../crawl/command.js'
import { project } from '../testing/project.js'

const SITE = `import { createRegistry } from 'linkweave'
export const site = createRegistry({ basePath: '/app', i18n: { languages: { en: '', de: '/de' } } })
const only = (role) => async ({ context }) => context?.role === role
site.page('/pay', { visible: only('boss'), slug: { de: 'lohn' } })
site.page('/desk', { visible: only('clerk') })
site.page('/desk/unlink')
site.page('/heading', { linked: false })
site.page('/books/:id', { list: async () => [{ params: { id: 7 } }] })
site.page('/books/:book/edit', { visible: only('boss') })
site.page('/notes/:id')
export const visitors = {
  clerk: { context: { role: 'clerk' }, headers: { cookie: 'id=a-long-secret-value' } },
  unset: { headers: { cookie: process.env.NO_SUCH_COOKIE } },
  member: { context: { role: 'member' }, headers: { cookie: 'id=old' } },
  bare: { context: { role: 'member' } },
}`

/** `answer` gives a status, a path to redirect to, or HTML. */
async function serve(answer) {
  const asked = []
  const origin = await listen(
    createServer((req, res) => {
      asked.push(req.url)
      const given = answer(req.url, req.headers.cookie, req.headers) ?? '<p>'
      if (typeof given === 'number') res.writeHead(given).end()
      else if (given[0] === '/') res.writeHead(302, { location: given }).end()
      else res.writeHead(200, { 'content-type': 'text/html' }).end(given)
    }),
  )
  const audit = (...flags) =>
    project({ 'site.mjs': SITE }).linkweave('crawl', `${origin}/app`, '--site', 'site.mjs', ...flags)
  const crawl = async (flags = {}) => (await crawlCommand(origin, flags)).output.replaceAll(origin, '')
  return { asked, audit, crawl }
}
const sound = (url, cookie) =>
  /pay|lohn|edit/.test(url) || (/desk/.test(url) && !cookie) ? '/login' : undefined

test('tries each page as the registry spells it, and no action', async () => {
  const { audit, asked } = await serve(sound)
  const { status, out } = await audit('--as', 'clerk')
  expect(out).toMatch(/\/app\/desk\/unlink +shown +untried +looks like an action/)
  expect(out).toContain('No URL to try for: /notes/:id')
  expect(asked).toEqual(expect.arrayContaining(['/app/de/lohn', '/app/books/7', '/app/books/7/edit']))
  expect([status, asked.filter((url) => /unlink|heading/.test(url))]).toEqual([0, []])
})

test('takes an added slash for no refusal, and prints no secret', async () => {
  const leaks = { '/app/pay': '/app/pay/', '/app/pay/': '<a href="/gone?a-long-secret-value">' }
  const { audit } = await serve((url, cookie) => leaks[url] ?? (/gone/.test(url) ? 404 : sound(url, cookie)))
  const { status, out } = await audit('--as', 'clerk')
  expect(out).toMatch(/hidden_page_served: \S+\/app\/pay is hidden from clerk/)
  expect([status, out.includes('/gone?***'), out.includes('secret')]).toEqual([1, true, false])
})

test.each([
  [['--as', 'nobody'], 'one of: clerk, unset'],
  [['--as', 'unset'], 'has no value'],
  [['--as', 'clerk'], 'session was refused'],
  [['--max-pages', '2'], 'went untried'],
  [['--skip', '/*'], 'No guarded page was tried'],
])('does not pass blind with %j', async (flags, reason) => {
  const { status, out, err } = await (await serve((url) => sound(url, undefined))).audit(...flags)
  expect([status, out + err]).toEqual([2, expect.stringContaining(reason)])
})

test.each([
  ['member', 'x-forwarded-proto', 'https'],
  ['member', 'x-staging-key', 'open'],
  ['bare', 'cookie', 'id=old'],
])('does not pass the lapsed session of %s with --header %s', async (visitor, name, value) => {
  const { audit } = await serve((url, _cookie, headers) =>
    name === 'cookie' || headers[name] === value ? sound(url, undefined) : 403,
  )
  const { status, out } = await audit('--as', visitor, '--header', `${name}: ${value}`)
  expect([status, out]).toEqual([2, expect.stringContaining('session was refused')])
})

test('a plain crawl leaves out actions, and says when it is signed out', async () => {
  let isOut = false
  const { crawl } = await serve((url, cookie) => {
    isOut ||= url === '/logout'
    if (url === '/') return '<a href=/a></a><a href=/logout></a><a href=/b></a>'
    return url !== '/login' && (isOut || !cookie) ? '/login' : undefined
  })
  const flags = { header: ['Cookie: id=1'], concurrency: '1' }
  expect(await crawl(flags)).toMatch(
    /^unchecked: \/ leads to \/logout, which looks like an action.*\n0 issues/,
  )
  expect(await crawl({ ...flags, 'include-actions': true })).toContain('The session lapsed: /a')
  expect(await crawl()).toContain('with --header')
})

test('a plain crawl names dead fragments, names a dead URL once, and follows robots.txt', async () => {
  const pages = {
    '/': '<a href=/a#here></a><a href=/a#lost></a><a href=#top></a><a href=/gone></a>',
    '/a': '<a id=here href=/gone></a>',
    '/robots.txt': '/rules',
    '/rules': 'Sitemap: /map',
    '/map': '<urlset><url><loc>/listed</loc></url></urlset>',
  }
  expect(await (await serve((url) => pages[url] ?? 404)).crawl()).toBe(
    `warning: /a#lost names no element of its page. Linked from /.
dead_link: / links to /gone, which answers 404. Also linked from /a.
dead_link: /map links to /listed, which answers 404.
2 issues on 2 pages.
`,
  )
})
