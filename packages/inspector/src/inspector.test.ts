import { createServer } from 'node:http'
import { createRegistry, rel } from 'linkweave'
import { expect, test } from 'vitest'
import { inBrowser, openPage, textOf, violationsOf } from '../../client/src/testing/browser.js'
import { readXml } from '../../forms/src/testing/xml.js'
import { listen } from '../../server/src/testing/servers.js'
import { drawGraph, inspectorPage } from './index.js'

const NASTY = '"]</script><b>&\\\n\0%%{x}'

function smallSite() {
  const site = createRegistry({ basePath: '/app' })
  site.hub('/a', NASTY, [rel('/a/b', 'B')])
  site.page('/a/b', { visible: () => false })
  site.ring(NASTY, [rel('/x', 'X'), rel('/a/b')])
  site.link('/lost', 'next', '/x')
  return site
}

function largeSite() {
  const site = createRegistry()
  for (let hub = 0; hub < 50; hub++)
    site.hub(
      `/s${hub}`,
      `Section ${hub}`,
      Array.from({ length: 99 }, (_, n) => rel(`/s${hub}/p${n}`, `Page ${hub}-${n}`)),
    )
  return site
}

function shop() {
  const site = createRegistry({ home: { path: '/shop' }, i18n: { languages: { en: '', de: '/de' } } })
  site.page('/reports', { title: 'Reports', linked: false })
  site.page('/reports/sales', { slug: { de: 'umsatz' }, meta: { badge: 'new' } })
  site.page('/@:user', { title: 'User', load: () => ({}), parent: () => '/reports/sales' })
  site.page('/@:name/posts')
  site.page('/v{version}', { title: 'Version' })
  site.link('/@:who', 'help', '/v{who}')
  site.menuLink('/reports', '/export?year=1', { title: 'Export', visible: () => false })
  site.menuLink('/shop', 'https://status.example.org/', { title: 'Status' })
  return site
}

test('every format draws home, headings, menu links and patterns in any spelling', async () => {
  const site = shop()
  const issues = site.validateAgainstRoutes(['/shop', '/reports/sales', '/@:u', '/@:u/posts', '/v{v}'])
  expect(await drawGraph(site, 'tree', { issues })).toBe(`Home  /shop
├── User  /@:user
│   └── Posts  /@:name/posts
├── Reports  /reports  (heading)
│   ├── Sales  /reports/sales
│   └── Export  /export?year=1  (menu link, guarded, unregistered_route)
├── Version  /v{version}
└── Status  https://status.example.org/  (menu link)
`)
  const [svg, dot, mermaid] = await Promise.all(
    ['svg', 'dot', 'mermaid'].map((format) => drawGraph(site, format)),
  )
  for (const text of [svg, dot]) expect(text).toMatch(/heading: \/reports.*menu link: \/export/s)
  expect(svg).toContain('<title>help</title>')
  expect(dot).toContain('p1 -> p3 [label="help"')
  expect(mermaid).toMatch(/heading#58; \/reports.*p1 -\. "help" \.-> p3/s)
})

test('a home elsewhere is the top, over "/" and the pages above it', async () => {
  const site = createRegistry({ home: { path: '/a/b', label: 'Top' } })
  site.page('/', { title: 'Root' })
  site.page('/a')
  site.loadStoredLink('/@:text', { rel: 'up', href: '/a' })
  expect(await drawGraph(site, 'tree', { issues: [] })).toMatch(
    /^Top {2}\/a\/b\n├── Root {2}\/\n└── A {2}\/a\n {4}└── .*\/@:text\n$/,
  )
})

test('the tree shows every page, with its marks, on one line each', async () => {
  expect(await drawGraph(smallSite(), 'tree')).toBe(`Home  /
├── "]</script><b>&\\  %%{x}  /a
│   └── B  /a/b  (ring: "]</script><b>&\\  %%{x}, guarded)
├── Lost  /lost  (orphan)
└── X  /x  (ring: "]</script><b>&\\  %%{x})
`)
})

test('titles stay text in SVG, DOT and Mermaid', async () => {
  const [svg, dot, mermaid] = await Promise.all(
    ['svg', 'dot', 'mermaid'].map((format) => drawGraph(smallSite(), format)),
  )
  expect(
    readXml(svg)
      .filter(({ name }) => name === 'text')
      .map(({ text }) => text),
  ).toEqual(expect.arrayContaining(['"]</script><b>&\\  %%{x}', '⚠ Lost']))
  expect(dot).toContain('p1 [label="\\"]</script><b>&amp;\\\\  %%{x}\\n/a"]')
  expect(mermaid).toContain('p1["#34;#93;#60;/script#62;#60;b#62;#38;#92;  #37;#37;#123;x#125;<br>/a"]')
  expect([dot.match(/->/g).length, mermaid.match(/->/g).length]).toEqual([5, 5])
})

test('an SVG folds a large site and a long chain, and says how much', async () => {
  const chain = createRegistry()
  for (let n = 1; n < 3000; n++) chain.link(`/p${n}`, 'up', `/p${n - 1}`)
  for (const site of [largeSite(), chain]) {
    const svg = await drawGraph(site, 'svg')
    expect([svg.match(/data-page/g).length, /\d+ more/.test(svg)]).toEqual([300, true])
  }
})

inBrowser('the page', () => {
  async function open(site) {
    const { body, headers } = await inspectorPage(site)
    return openPage(await listen(createServer((_req, res) => res.writeHead(200, headers).end(body))))
  }

  test('shows guarded pages and issues, with titles as text', async () => {
    const page = await open(smallSite())
    await page.locator('[data-page="/a/b"]').press('Enter')
    await textOf(page, '#trail').toContain('</script><b>')
    await textOf(page, '#details').toMatch(/has a guard.*<\/app\/a>; rel="up"/s)
    await page.getByRole('button', { name: 'orphan' }).click()
    expect([await page.locator('.chosen.faulty').count(), await violationsOf(page)]).toEqual([1, []])
  })

  test('finds the page of a typed URL in any language or pattern, and describes menu links', async () => {
    const page = await open(shop())
    const chosen = () => page.locator('.chosen').getAttribute('data-page')
    expect(await chosen()).toBe('/shop')
    for (const [url, path, details] of [
      ['/@ada', '/@:user', /user = ada/],
      ['/v2', '/v{version}', /version = 2/],
      ['/de/reports/umsatz', '/reports/sales', /· de.*"badge":"new".*Home › Reports › Umsatz/s],
      ['/reports', '/reports', /· heading/],
    ]) {
      await page.getByRole('searchbox').fill(url)
      await page.getByRole('searchbox').press('Enter')
      await textOf(page, '#details').toMatch(details)
      expect(await chosen()).toBe(path)
    }
    await page.locator('[data-page^="menu-link"]', { hasText: 'Export' }).click()
    await textOf(page, '#details').toMatch(/menu link · has a guard.*\/export\?year=1/s)
  })

  test('stays small at 5,000 pages, and finds and unfolds any of them', async () => {
    const page = await open(largeSite())
    const drawn = () => page.locator('[data-page]').count()
    await textOf(page, '#summary').toContain('5001 pages')
    await page.getByRole('searchbox').fill('page 49-98')
    await page.getByRole('button', { name: 'Page 49-98' }).click()
    await textOf(page, '#trail').toBe('Home › Section 49 › Page 49-98')
    const before = await drawn()
    await page.locator('[data-more="/s49"]').click()
    await page.locator('[data-page="/s49/p10"]').click()
    await textOf(page, '#details h2').toBe('Page 49-10')
    expect([before < 70, (await drawn()) > before]).toEqual([true, true])
  })
})
