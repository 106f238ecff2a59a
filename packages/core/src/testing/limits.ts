// Each case is run by limits.test.ts in a process of its own, under a cap on memory and time.
import assert from 'node:assert/strict'
import { createRegistry, rel, sitemapTree, sitemapXml } from '@linkweave/core'
import { renderMenu } from '@linkweave/html'
import { linkHeader, parseLinkHeader } from '@linkweave/linkheader'

const range = (count, make) => Array.from({ length: count }, (_, n) => make(n))
function heapUsed() {
  gc()
  return process.memoryUsage().heapUsed
}
function readEverything(site) {
  createRegistry().load(JSON.stringify(site))
  return [site.validateGraph().length, sitemapTree(site.sitemap()).length, site.hubs().length]
}

export const CASES = {
  'a hub of 50,000 spokes, added and read one by one'() {
    const site = createRegistry()
    for (let n = 0; n < 50_000; n++) {
      site.hub('/h', 'H', [rel(`/h/${n}`)])
      assert.equal(site.at(`/h/${n}`).breadcrumbs.length, 3)
    }
    for (let n = 1; n < 50_000; n++) assert.equal(site.at(`/h/${n}`).prev.href, `/h/${n - 1}`)
    assert.deepEqual([site.at('/h').related.length, ...readEverything(site)], [50_000, 0, 1, 1])
  },
  'an up chain 30,000 deep'() {
    const site = createRegistry()
    site.page('/0')
    for (let n = 1; n < 30_000; n++) site.page(`/${n}`, { parent: `/${n - 1}` })
    assert.deepEqual(readEverything(site), [0, 1, 0])
    for (let n = 29_900; n < 30_000; n++) assert.equal(site.at(`/${n}`).breadcrumbs.length, n + 2)
    site.page('/0', { visible: ({ context }) => context, parent: '/29999' })
    site.page('/0', { parent: '/' })
    assert.equal(site.at('/29999', { context: true }).prev.href, '/29998')
    assert.deepEqual(
      [site.menu('/29999', { context: true }).length, site.at('/29999').known, site.sitemap().length],
      [1, false, 1],
    )
  },
  'a ring of 2,000, with every member read'() {
    const site = createRegistry()
    site.ring(
      'R',
      range(2000, (n) => rel(`/${n}`)),
    )
    for (let n = 0; n < 2000; n++) assert.equal(site.at(`/${n}`).related.length, 1999)
    assert.deepEqual([Object.keys(site.allLinks()).length, ...readEverything(site)], [2000, 0, 2000, 0])
  },
  '10,000 routes that all miss'() {
    const site = createRegistry()
    for (let n = 0; n < 10_000; n++) site.page(`/section/${n}/page`)
    const issues = site.validateAgainstRoutes(range(10_000, (n) => `/section/${n}/pgae`))
    assert.equal(issues.filter((issue) => issue.message.includes('did you mean')).length, 20_000)
  },
  'headers and URLs of one repeated character'() {
    const site = createRegistry()
    site.page('/:a/*b')
    for (const unit of [...'<>;,"\\= \t%*a/.?é\u0301', ';a', '<>,', ';a*=']) {
      const text = unit.repeat((2 ** 20 - 30) / unit.length)
      for (const start of ['', '<a>', '<a>;rel=', '<a>;rel=x;title="'])
        assert.ok(parseLinkHeader(start + text).length < 2 ** 20)
      assert.ok(linkHeader([{ rel: 'a', href: text, title: text }]).length > 2 ** 19)
      for (const length of [8190, 81_900])
        assert.ok(site.at(`/${text.slice(0, length)}`).breadcrumbs.length > 0)
    }
  },
  'a million distinct URLs grow the heap by under 20 MB'() {
    const site = createRegistry()
    site.page('/a')
    site.page('/u/:id', { title: ({ params }) => params.id })
    const before = heapUsed()
    for (let n = 0; n < 250_000; n++) {
      for (const url of [`/u/${n}`, `/unknown/${n}`, `/a?q=${n}`]) site.at(url)
      site.at(`/t${n}/a`, { basePath: `/t${n}` })
    }
    const grown = heapUsed() - before
    assert.ok(grown < 20e6 && site.at('/a').known, `grew by ${grown} bytes`)
  },
  'a million visitors who each see other pages grow the heap by under 50 MB'() {
    const site = createRegistry({ i18n: { languages: { en: '', de: '/de' } } })
    site.hub(
      '/a',
      'A',
      range(20, (bit) => rel(`/a/${bit}`)),
    )
    site.page('/b')
    for (let bit = 0; bit < 20; bit++)
      site.page(`/a/${bit}`, { visible: ({ context }) => (context >> bit) % 2 === 1 })
    const before = heapUsed()
    let most = 0
    for (let context = 0; context < 1_000_000; context++) {
      const { menu } = site.at(context % 3 ? '/b' : '/de/b', { context })
      if (context % 4 === 0) renderMenu(menu)
      if (context % 50_021 === 0) most = Math.max(most, heapUsed() - before)
    }
    assert.ok(most < 50e6 && site.at('/a', { context: 3 }).related.length === 2, `grew by ${most} bytes`)
  },
  async 'a sitemap of a million entries streams in flat memory'() {
    function* entries() {
      for (let n = 0; n < 999_999; n++) yield `/products/${n}`
    }
    const textOf = (part) =>
      new Response(sitemapXml(createRegistry(), { origin: 'https://example.org', entries, part })).text()
    assert.equal((await textOf()).match(/<sitemap>/g).length, 20)
    assert.equal((await textOf(20)).match(/<url>/g).length, 50_000)
  },
}

await CASES[process.argv[2]]?.()
