import { createServer } from 'node:http'
import { gzipSync } from 'node:zlib'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { waitOf } from './client.js'
import { crawlCommand } from './command.js'
import { createCookieJar } from './cookies.js'
import { skipMatcher } from './urls.js'

/** Serves a table of HTML or handlers by URL, with 404 for the rest, and keeps the requests. */
async function serve(table) {
  const requests = []
  const server = createServer((req, res) => {
    requests.push(req)
    const entry = table[req.url] ?? table['*'] ?? answer(404)
    const handler = typeof entry === 'function' ? entry : answer(200, HTML, entry)
    handler(req, res)
  })
  await new Promise((done) => server.listen(0, '127.0.0.1', done))
  const close = () => server.close().closeAllConnections()
  onTestFinished(close)
  const origin = `http://127.0.0.1:${server.address().port}`
  const text = async (flags = {}, path = '/') =>
    (await crawlCommand(origin + path, flags)).output.replaceAll(origin, '')
  async function crawl(flags = {}, path = '/') {
    const { status, output } = await crawlCommand(origin + path, { ...flags, json: true })
    const result = JSON.parse(output.replaceAll(origin, ''))
    return { ...result, status, dead: result.issues.flatMap(({ href }) => href ?? []) }
  }
  return { origin, requests, crawl, text, close, asked: () => requests.map(({ url }) => url) }
}
const HTML = { 'content-type': 'text/html' }
const answer = (status, headers?, body?) => (_req, res) => res.writeHead(status, headers).end(body)
const redirect = (location, headers?) => answer(302, { location, ...headers })
const linked = (link) => answer(200, { link })
const anchors = (...hrefs) => hrefs.map((href) => `<a href="${href}">x</a>`).join('')
const urlset = (...urls) => `<urlset>${urls.map((url) => `<url><loc>${url}</loc></url>`).join('')}</urlset>`

describe('links', () => {
  test('reports dead links and cycles in Link headers', async () => {
    const other = await serve({})
    const items = ['/a', '/gone', '/moved', '/away', '/loop', '/endless', other.origin]
    const site = await serve({
      '/': linked(items.map((href) => `<${href}>; rel=item`)),
      '/a': linked('</moved>; rel=up'),
      '/b': linked('</a>; rel=up, </gone#x>; rel=item'),
      '/moved': redirect('/b'),
      '/away': redirect(other.origin),
      '/loop': redirect('/loop'),
      '/endless': (_req, res) => res.write('x'),
    })
    const { status, pages, issues } = await site.crawl()
    expect([status, pages, other.asked()]).toEqual([1, 4, []])
    expect(issues.map(({ kind, page, href }) => [kind, page, href])).toEqual([
      ['dead_link', '/', '/gone'],
      ['dead_link', '/', '/loop'],
      ['dead_link', '/b', '/gone'],
      ['up_cycle', '/a', undefined],
    ])
    await expect(site.crawl({}, '/away')).rejects.toThrow('another origin')
  })

  test('reads HTML as a browser does', async () => {
    const { crawl } = await serve({
      '/': `<A HREF=early>x</A><base href="/docs/"><base href="/second/"><link rel=stylesheet href=/a.css>
        <a title=">" href='q?a=1&amp;b=2&copy=3' href=twice><a href=" caf&eacute;#top "><area href=/area>
        <iframe src=/frame></iframe><meta http-equiv=Refresh content="0; URL='/later'"><a href="mailto:a@b.c">
        <!-- <a href=/no> --><script>"<a href=/no>"</script><textarea><a href=/no></textarea>
        <template><template></template><a href=/no></template><a href="http://[">`,
      '/a.css': answer(200, { 'content-type': 'text/css' }, anchors('/no')),
    })
    expect(await crawl()).toMatchObject({
      pages: 1,
      dead: ['/docs/early', '/docs/q?a=1&b=2&copy=3', '/docs/caf%C3%A9', '/area', '/frame', '/later'],
    })
  })

  test('sets off no action', async () => {
    const { crawl, asked } = await serve({
      '/': answer(
        200,
        { ...HTML, link: '</1>; rel="next nofollow"' },
        `<a href=/2 rel="x NoFollow"><form action=/3><button formaction=/4 hx-delete=/5></form>
        <a href=/6 hx-post=/6><a href=/7 data-hx-put=/7><a href=/8 data-turbo-method=delete>
        <a href=/safe data-method=GET>`,
      ),
    })
    await crawl()
    expect(asked()).toEqual(['/', '/safe', '/robots.txt', '/sitemap.xml'])
  })

  test.each([
    ['text/html; charset=ISO-8859-1', Buffer.from('<meta charset=utf-8><a href=/é>', 'latin1')],
    ['text/html', Buffer.from('<meta charset="windows-1252"><a href=/é>', 'latin1')],
    ['text/html; charset=utf-8', Buffer.from('\ufeff<a href=/é>', 'utf16le')],
    ['application/xhtml+xml; charset=unknown', Buffer.from('<a href="/é"/>')],
  ])('decodes %s', async (type, body) => {
    const { crawl } = await serve({ '/': answer(200, { 'content-type': type }, body) })
    expect((await crawl()).dead).toEqual(['/%C3%A9'])
  })

  test('reads the start of a huge or broken page, and says so', async () => {
    const { crawl } = await serve({
      '/': anchors('/huge', '/torn'),
      '/huge': anchors('/first') + '<b>'.repeat(200_000) + ' '.repeat(10 * 2 ** 20) + anchors('/last'),
      '/torn': (_req, res) => res.writeHead(200, HTML).write('<p>', () => res.socket.end()),
    })
    expect(await crawl()).toMatchObject({
      dead: ['/first'],
      warnings: [expect.stringContaining('/huge is over 10 MB'), expect.stringContaining('/torn broke off')],
    })
  })

  test('--headers-only reads no HTML and no sitemap', async () => {
    const { crawl, asked } = await serve({
      '/': answer(200, { ...HTML, link: '</a>; rel=x' }, anchors('/b')),
    })
    await crawl({ 'headers-only': true })
    expect(asked()).toEqual(['/', '/a'])
  })
})

describe('sitemaps', () => {
  test('come from robots.txt and indexes, and only their paths are used', async () => {
    const other = await serve({})
    const live = other.origin
    const parts = ['/a.xml.gz', '/b.txt', '/index.xml', '/lost.xml', '/page']
    const { crawl } = await serve({
      '/': '<base href="/">',
      '/page': '<p>',
      '/robots.txt': `User-agent: *\r\nsitemap: ${live}/index.xml # all\r\n`,
      '/index.xml': `<?xml version="1.0"?><s:sitemapindex>${parts.map((part) => `<s:sitemap><s:loc>${live}${part}</s:loc></s:sitemap>`).join('')}</s:sitemapindex>`,
      '/a.xml.gz': gzipSync(urlset(`${live}/a?x=1&amp;y=2`, ` <![CDATA[${live}/c]]> `)),
      '/b.txt': `${live}/${live.slice(6)}/b\n`,
      '/sitemap.xml': `<urlset><url><loc>${live}/d</loc><image:loc>${live}/no.png</image:loc></url></urlset>`,
    })
    expect(await crawl()).toMatchObject({
      dead: ['/a?x=1&y=2', '/c', `/${live.slice(6)}/b`, '/lost.xml', '/d'],
      warnings: ['/page is named as a sitemap, but is not one.', expect.stringContaining('single page')],
    })
    expect(other.asked()).toEqual([])
  })

  test('are found under a base path and by a link, and one that fails is a warning', async () => {
    const { crawl } = await serve({
      '/app': '<link rel=sitemap href=/map.xml>',
      '/map.xml': urlset('/b'),
      '/app/sitemap.xml': urlset('/app/a'),
      '/sitemap.xml': answer(500),
      '/robots.txt': answer(403),
    })
    expect(await crawl({}, '/app')).toMatchObject({
      dead: ['/app/a', '/b'],
      warnings: ['/robots.txt answers 403', '/sitemap.xml answers 500', 'single page'].map((text) =>
        expect.stringContaining(text),
      ),
    })
  })
})

describe('requests', () => {
  test('carry --header and cookies through redirects, and never to another origin', async () => {
    const other = await serve({})
    const { crawl, requests } = await serve({
      '/': (req, res) =>
        req.headers.cookie.includes('id=new')
          ? res.writeHead(200, HTML).end(anchors('/away', '/based', other.origin, other.origin.slice(5)))
          : redirect('/', { 'set-cookie': 'id=new' })(req, res),
      '/away': redirect(other.origin),
      '/based': `<base href="${other.origin}">${anchors('/x')}`,
      '/sitemap.xml': redirect(other.origin),
    })
    const header = ['Authorization: Bearer a:b', 'Cookie: id=old', 'Cookie: b=2']
    expect(await crawl({ header })).toMatchObject({ status: 0, pages: 2 })
    expect(new Set(requests.map(({ headers }) => `${headers.authorization} ${headers.cookie}`))).toEqual(
      new Set(['Bearer a:b id=old; b=2', 'Bearer a:b id=new; b=2']),
    )
    expect(other.asked()).toEqual([])
  })

  test('follow 20 redirects, and a Location in UTF-8', async () => {
    const { crawl } = await serve({
      '/': anchors('/20', '/21', '/raw', '/choices'),
      '/raw': redirect(Buffer.from('/é').toString('latin1')),
      '/choices': answer(300, { location: '/21' }),
      '/%C3%A9': '',
      '/0': '',
      '*': (req, res) => redirect(`/${req.url.slice(1) - 1}`)(req, res),
    })
    expect((await crawl()).dead).toEqual(['/21'])
  })

  test('leave out what --skip names, wherever it is met', async () => {
    const { crawl, asked } = await serve({
      '/': anchors('/logout?next=/', '/bye'),
      '/bye': redirect('/logout'),
      '/sitemap.xml': urlset('/admin/1'),
    })
    expect((await crawl({ skip: ['/logout', '/admin/*', '/robots.txt'] })).status).toBe(0)
    expect(asked()).toEqual(['/', '/bye', '/sitemap.xml'])
  })

  test('wait out a 429', async () => {
    const times = []
    const { crawl } = await serve({
      '/': anchors('/busy'),
      '/busy': (_req, res) =>
        res.writeHead(times.push(Date.now()) > 1 ? 200 : 429, { 'retry-after': 1 }).end(),
    })
    expect(await crawl()).toMatchObject({ status: 0, pages: 2, unchecked: [] })
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(1000)
  })

  test('that are refused are listed once, as unchecked', async () => {
    const { text, crawl } = await serve({
      '/': anchors('/401', '/403', '/always', '/hour', '/minute', '/z'),
      '/z': anchors('/401'),
      '/401': answer(401),
      '/403': answer(403),
      '/always': answer(429, { 'retry-after': 0 }),
      '/hour': answer(429, { 'retry-after': 3600 }),
      '/minute': answer(429, { 'retry-after': 60 }),
    })
    expect(await text()).toBe(`unchecked: / links to /401, which answers 401.
unchecked: / links to /403, which answers 403.
unchecked: / links to /always, which still answers 429 after 5 waits.
unchecked: / links to /hour, which answers 429 and needs a wait of 3600 s, more than the limit of 60 s.
unchecked: / links to /minute, which answers 429 and needs a wait of 60 s, more than what --timeout leaves.
0 issues on 2 pages. 5 URLs unchecked.
`)
    await expect(crawl({}, '/401')).rejects.toThrow('answers 401; sign in with --header')
  })
})

describe('the report', () => {
  test('calls no redirecting home or section a cycle', async () => {
    const { crawl } = await serve({
      '/': redirect('/docs/intro'),
      '/docs/intro': linked('</docs>; rel=up, </login>; rel=related'),
      '/docs': linked('</>; rel=up'),
      '/login': linked('</account>; rel=up'),
      '/account': redirect('/login'),
    })
    for (const path of ['/', '/docs']) expect(await crawl({}, path)).toMatchObject({ pages: 3, issues: [] })
  })

  test('warns of a single page, and shows progress only on a terminal', async () => {
    const { text } = await serve({ '*': '<div id=app></div>' })
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
    const { isTTY } = process.stderr
    onTestFinished(() => {
      process.stderr.isTTY = isTTY
      write.mockRestore()
    })
    process.stderr.isTTY = false
    expect(await text()).toMatch(/^warning: The crawl reached only a single page.*\n0 issues on 1 page.\n$/)
    expect(write).not.toHaveBeenCalled()
    process.stderr.isTTY = true
    await text()
    expect(write.mock.calls.flat()).toEqual(['\r\x1b[K1 of 1 URLs', '\r\x1b[K'])
  })

  test('says which limit ended a site without an end, or one that never answers', async () => {
    const endless = await serve({
      '*': (req, res) => linked(`<${req.url}a>; rel=next, <${req.url}b>; rel=next`)(req, res),
    })
    expect(await endless.text({ 'max-pages': '30' })).toBe(
      '0 issues on 30 pages. Some links are unread; raise --max-pages.\n',
    )
    const maps = await serve({
      '/': '',
      '*': (req, res) => res.end(`<sitemapindex><loc>${req.url}x</loc></sitemapindex>`),
    })
    expect((await maps.crawl({ 'max-pages': '5' })).stoppedBy).toBe('pages')
    const silent = await serve({ '/': linked('</hang>; rel=next'), '*': () => {} })
    expect(await silent.text({ timeout: '2' })).toBe(
      '0 issues on 1 page. Some links are unread; raise --timeout.\n',
    )
  })

  test('refuses what it cannot run', async () => {
    const { crawl, close } = await serve({})
    close()
    await expect(crawl()).rejects.toThrow('nothing is listening')
    await expect(crawlCommand('localhost', {})).rejects.toThrow('not an http(s) URL')
    await expect(crawl({ header: ['Bearer secret'] })).rejects.toThrow(/^--header takes(?!.*secret)/)
    await expect(crawl({ header: ['Host: shop'] })).rejects.toThrow('cannot set Host')
    await expect(crawl({ skip: ['logout'] })).rejects.toThrow('--skip takes a path')
    await expect(crawl({ concurrency: '0' })).rejects.toThrow('from 1 to 64')
  })
})

test.each([
  ['7', 7000],
  ['Sun, 06 Nov 1994 08:49:40 GMT', 3000],
  ['Sun Nov  6 08:49:40 1994', 3000],
  ['Sun, 06 Nov 1994 08:00:00 GMT', 0],
  ['-1', 4000],
  ['soon', 4000],
])('Retry-After: %s is a wait of %i ms', (asked, wait) => {
  expect(waitOf(new Headers({ 'retry-after': asked, date: 'Sun, 06 Nov 1994 08:49:37 GMT' }), 2)).toBe(wait)
})

test.each([
  ['/logout', ['/logout', '/Logout/', '/logout?a'], ['/logouts', '/logout/x']],
  ['/admin/*', ['/admin', '/admin/a/b'], ['/administer']],
  ['/books/:id/delete', ['/books/7/delete'], ['/books/7/8/delete']],
  ['/books/{id}.pdf', ['/books/7.pdf'], ['/books/7', '/books/7/8.pdf']],
  ['/@:user?tab=out', ['/@ann?tab=out'], ['/@ann', '/ann?tab=out']],
  ['*.pdf', ['/a/b.pdf'], ['/apdf']],
  ['*?*sort=*', ['/a?x&sort=b'], ['/a', '/sort=b']],
  ['/café', ['/caf%C3%A9'], ['/caf%']],
])('--skip %s', (pattern, skipped, kept) => {
  const isSkipped = skipMatcher([pattern])
  expect([...skipped, ...kept].filter((path) => isSkipped(`http://localhost${path}`))).toEqual(skipped)
})

test('cookies go by path, expiry, domain and scheme', () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const at = (path) => new URL(path, 'http://shop.test')
  const jar = createCookieJar('gone=1')
  const past = 'Expires=Thu, 01 Jan 1970 00:00:00 GMT'
  for (const line of [
    'root=a=b; Path=/; Domain=.shop.test',
    'near=1',
    `brief=1; path=/; Max-Age=5; ${past}`,
    `gone=; Path=/; ${past}`,
    'foreign=1; Domain=hop.test',
    'tls=1; Secure',
  ])
    jar.keep(line, at('/cart/add'))
  expect(jar.headerFor(at('/cart'))).toBe('near=1; root=a=b; brief=1')
  vi.advanceTimersByTime(5000)
  expect(jar.headerFor(at('/carts'))).toBe('root=a=b')
})
