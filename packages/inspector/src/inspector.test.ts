import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { createRegistry, rel } from '@linkweave/core'
import { instance } from '@viz-js/viz'
import { expect, test } from 'vitest'
import { focusOf, inBrowser, openPage, textOf, violationsOf } from '../../client/src/testing/browser.js'
import { warningsOf } from '../../common/src/testing/console.js'
import { readXml } from '../../forms/src/testing/xml.js'
import { listen } from '../../server/src/testing/servers.js'
import { drawGraph, inspectorPage } from './index.js'

const NASTY = '"]</script><b>&\\\n\0%%{x}'

// No page has the third as its first ring.
const RINGS = { One: ['/a/1', '/b/1', '/c/1'], Two: ['/b/1', '/d/2'], [NASTY]: ['/a/1', '/d/2'] }
const RING_LABELS = ['ring: One', 'ring: Two', 'ring: "]</script><b>&\\  %%{x}']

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
  for (let hub = 0; hub < 100; hub++)
    site.hub(
      `/s${hub}`,
      `Section ${hub}`,
      Array.from({ length: 99 }, (_, n) => rel(`/s${hub}/p${n}`, `Page ${hub}-${n}`)),
    )
  return site
}

function ringedSite() {
  const site = createRegistry()
  for (const hub of ['a', 'b', 'c', 'd'])
    site.hub(
      `/${hub}`,
      hub.toUpperCase(),
      Array.from({ length: 11 }, (_, n) => rel(`/${hub}/${n}`, `${hub}${n}`)),
    )
  for (const [name, paths] of Object.entries(RINGS))
    site.ring(
      name,
      paths.map((path) => rel(path)),
    )
  site.link('/a/3', 'help', '/d/5')
  site.link('/a/3', 'next', '/a/7')
  site.link('/b', 'create-form', '/b/1')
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
  ).toEqual(expect.arrayContaining(['"]</script><b>&\\  %%{x} (2)', 'Lost']))
  expect(dot).toContain('p1 [label="\\"]</script><b>&amp;\\\\  %%{x}\\n/a"]')
  expect(mermaid).toContain('p1["#34;#93;#60;/script#62;#60;b#62;#38;#92;  #37;#37;#123;x#125;<br>/a"]')
})

test('an SVG folds a large site and a long chain, and says how much', async () => {
  const chain = createRegistry()
  for (let n = 1; n < 3000; n++) chain.link(`/p${n}`, 'up', `/p${n - 1}`)
  for (const site of [largeSite(), chain]) {
    const svg = await drawGraph(site, 'svg')
    expect([svg.match(/data-page/g).length, /\d+ more/.test(svg)]).toEqual([300, true])
  }
})

test('an SVG lists every ring, and badges each member with all of its rings', async () => {
  const svg = await drawGraph(ringedSite(), 'svg')
  const badges = (path) =>
    [
      ...svg
        .split('data-page=')
        .find((box) => box.startsWith(`"${path}"`))
        .matchAll(/class="badge".*?>(\d+)</g),
    ].map((match) => match[1])
  expect(['/a/1', '/b/1', '/c/1', '/d/2', '/a/2'].map(badges)).toEqual([
    ['1', '3'],
    ['1', '2'],
    ['1'],
    ['2', '3'],
    [],
  ])
  expect(readXml(svg).map(({ text }) => text)).toEqual(
    expect.arrayContaining(['One (3)', 'Two (2)', '/b → /b/1 (create-form)']),
  )
})

test('Graphviz draws every page, cross-link and ring of the DOT', async () => {
  const { status, errors, output } = (await instance()).render(await drawGraph(ringedSite(), 'dot'), {
    format: 'json',
  })
  expect([status, errors]).toEqual(['success', []])
  const { objects, edges } = JSON.parse(output)
  // Graphviz's JSON leaves a backslash doubled.
  const drawn = ({ _ldraw_ = [] }) =>
    _ldraw_.flatMap(({ text }) => text?.replaceAll('\\\\', '\\') ?? []).at(-1)
  const rings = objects.filter(({ shape }) => shape === 'ellipse')
  expect([objects.length, rings.map(drawn)]).toEqual([49 + 3, RING_LABELS])
  expect(
    rings.map(({ _gvid }) =>
      edges
        .filter(({ head }) => head === _gvid)
        .map(({ tail }) => drawn(objects[tail]))
        .sort(),
    ),
  ).toEqual(Object.values(RINGS))
  expect(edges.flatMap((edge) => drawn(edge) ?? []).sort()).toEqual(['create-form', 'help', 'next'])
})

inBrowser('Mermaid', () => {
  test('draws every page, cross-link and ring', async () => {
    const page = await openPage('about:blank')
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('mermaid/dist/mermaid.min.js') })
    await page.evaluate(
      async (text) => {
        document.body.innerHTML = (await window.mermaid.render('graph', text)).svg
      },
      await drawGraph(ringedSite(), 'mermaid'),
    )
    const texts = async (selector) => (await page.locator(selector).allTextContents()).filter(Boolean).sort()
    expect([await page.locator('.node').count(), await texts('.node.ring')]).toEqual([
      49 + 3,
      RING_LABELS.toSorted(),
    ])
    const lines = [1, 2, 3].map((number) =>
      page.locator(`path.flowchart-link[id*="_ring${number}_"]`).count(),
    )
    expect(await Promise.all(lines)).toEqual([3, 2, 2])
    expect(await texts('span.edgeLabel')).toEqual(['create-form', 'help', 'next'])
  })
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

  test('fits every page in the window once, and lights all the members of each ring', async () => {
    const page = await open(ringedSite())
    const inSight = await page.locator('[data-page]').evaluateAll((boxes) => {
      const frame = document.querySelector('#picture').getBoundingClientRect()
      return boxes
        .map((box) => box.getBoundingClientRect())
        .filter(
          ({ left, right, top, bottom, height }) =>
            left >= frame.left &&
            right <= frame.right &&
            top >= frame.top &&
            bottom <= innerHeight &&
            height > 24,
        ).length
    })
    expect([inSight, await page.locator('[data-page]').count()]).toEqual([49, 49])
    const lit = () => page.locator('.lit').evaluateAll((boxes) => boxes.map((box) => box.dataset.page))
    for (const [index, members] of Object.values(RINGS).entries()) {
      await page.locator('#rings button').nth(index).click()
      expect(await lit()).toEqual(members)
    }
    await page.emulateMedia({ colorScheme: 'dark' })
    expect(await violationsOf(page)).toEqual([])
    await page.keyboard.press('Escape')
    expect(await lit()).toEqual([])
  })

  test('draws the cross-links of the selected page alone, clear of every box', async () => {
    const page = await open(ringedSite())
    expect(await page.locator('#picture .cross').count()).toBe(0)
    await page.locator('[data-page="/a/3"]').click()
    expect(await page.locator('#picture .rel').allTextContents()).toEqual(['help', 'next'])
    const touched = await page.locator('#picture .cross').evaluateAll((lines) =>
      lines.map((line) => {
        const points = Array.from({ length: line.getTotalLength() - 2 }, (_, n) =>
          line.getPointAtLength(n + 2),
        )
        return [...document.querySelectorAll('#picture .box')].filter((box) =>
          points.some((point) => box.isPointInFill(point)),
        ).length
      }),
    )
    expect(touched).toEqual([0, 0])
    await page.locator('[data-page="/d/5"]').click()
    await textOf(page, '#details').toMatch(/Cross-links to here\s+help a3/i)
  })

  test('moves, pans and zooms by keyboard and by mouse', async () => {
    const page = await open(ringedSite())
    const place = () => page.locator('[data-page="/b"] .box').boundingBox()
    const keys = async (...names) => {
      for (const name of names) await page.keyboard.press(name)
    }
    await page.locator('.chosen').focus()
    await keys('ArrowRight', 'ArrowDown', 'ArrowDown', 'Enter')
    await textOf(page, '#trail').toBe('Home › A › a1')
    await keys('ArrowLeft')
    await focusOf(page).toMatch(/^A\n\/a/)
    const fitted = await place()
    await keys('Shift+ArrowLeft')
    expect((await place()).x).toBeCloseTo(fitted.x + 80, 0)
    await keys('+')
    expect((await place()).width).toBeGreaterThan(fitted.width * 1.2)
    await keys('0')
    await page.mouse.move(fitted.x + 20, fitted.y + 10)
    await page.mouse.down()
    await page.mouse.move(fitted.x + 80, fitted.y + 10, { steps: 3 })
    await page.mouse.up()
    expect((await place()).x).toBeCloseTo(fitted.x + 60, 0)
    await textOf(page, '#trail').toBe('Home › A › a1')
    await page.mouse.wheel(0, -100)
    await expect.poll(async () => (await place()).width).toBeGreaterThan(fitted.width * 1.2)
    await page.getByRole('button', { name: 'Fit' }).click()
    expect(await place()).toEqual(fitted)
  })

  test('leads from any issue or ring of a folded site to its pages', async () => {
    const site = createRegistry()
    for (let n = 100; n < 300; n++) site.link(`/lost${n}`, 'next', '/')
    site.ring('Far', [rel('/x/1'), rel('/y/2')])
    const page = await open(site)
    await page.locator('#rings button').click()
    expect(await page.locator('.lit').count()).toBe(2)
    for (const rest of [188, 88])
      await page
        .locator('#issues')
        .getByRole('button', { name: `and ${rest} more` })
        .click()
    await page.getByRole('button', { name: 'orphan: /lost299' }).click()
    expect(await page.locator('.chosen').getAttribute('data-page')).toBe('/lost299')
  })

  test('finds a listed page, and says how many it leaves out', async () => {
    const site = createRegistry()
    site.page('/teas/:id', {
      list: async () => Array.from({ length: 2500 }, (_, id) => ({ params: { id }, title: `Tea ${id}` })),
    })
    const page = await open(site)
    await textOf(page, '#summary').toContain('500 more listed pages are left out')
    await page.getByRole('searchbox').fill('tea 1999')
    await page.getByRole('button', { name: 'Tea 1999' }).click()
    await textOf(page, '#trail').toMatch(/^Home › .*Tea 1999$/)
    await page.getByRole('searchbox').fill(':id')
    await page.keyboard.press('Enter')
    await textOf(page, '#details').toContain('its pages are listed')
  })

  test('stays small at 10,000 pages, and finds and unfolds any of them', async () => {
    const page = await open(largeSite())
    const drawn = () => page.locator('[data-page]').count()
    await textOf(page, '#summary').toContain('10001 pages')
    await page.getByRole('searchbox').fill('page 49-98')
    await page.getByRole('button', { name: 'Page 49-98' }).click()
    await textOf(page, '#trail').toBe('Home › Section 49 › Page 49-98')
    const before = await drawn()
    await page.locator('[data-more="/s49"]').click()
    await page.locator('[data-page="/s49/p10"]').click()
    await textOf(page, '#details h2').toBe('Page 49-10')
    expect([before < 100, (await drawn()) > before]).toEqual([true, true])
  })
})

test('a misspelt option is reported', async () => {
  const said = await warningsOf(() => drawGraph(smallSite(), 'tree', { isues: [] }))
  expect(said).toEqual([expect.stringMatching(/drawGraph.*"isues".*"issues"/)])
})
