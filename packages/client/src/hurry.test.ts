import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import {
  filterBar,
  modalButtons,
  pageOf,
  paginationControls,
  searchField,
  sortableCol,
  successToast,
  withOob,
} from '@linkweave/controls'
import {
  attrs,
  html,
  renderFilterBar,
  renderModal,
  renderPagination,
  renderRegions,
  renderScripts,
  renderTableHead,
  renderToast,
} from '@linkweave/html'
import { htmxRequest, hx } from '@linkweave/htmx'
import { buildSync } from 'esbuild'
import express from 'express'
import { describe, expect, test } from 'vitest'
import { listen } from '../../server/src/testing/servers.js'
import { onBothVersions, openPage, press, settled, textOf } from './testing/browser.js'

const entryPoints = [fileURLToPath(new URL('index.ts', import.meta.url))]
const client = buildSync({ entryPoints, bundle: true, format: 'esm', write: false }).outputFiles[0].text
const toast = renderToast(withOob(successToast('Saved'), '#toasts'))
const queryOf = (page) => Object.fromEntries(new URL(page.url()).searchParams)
const layout = (content) =>
  html`<!doctype html><html lang="en"><head><title>Shop</title>${renderScripts({ htmxSrc: '/htmx.js' })}</head>
    <body ${attrs(hx({ boost: true }))}>${renderRegions()}${content}</body></html>`

onBothVersions((version) => {
  /**
   * Opens a site whose pages `render` gives. Until `page.release()`, it holds requests that match `slow`, and the
   * end of each answer to `/trickle`.
   */
  async function open(render, slow = /slow/) {
    const seen = []
    let resolve = () => {}
    const promise = new Promise((done) => {
      resolve = done
    })
    const htmx = readFileSync(createRequire(import.meta.url).resolve(`htmx${version}/dist/htmx.js`))
    const app = express()
      .get('/htmx.js', (_req, res) => res.type('js').send(htmx))
      .get('/linkweave/client.js', (_req, res) => res.type('js').send(client))
      .get('/favicon.ico', (_req, res) => res.end())
      .use(async (req, res) => {
        seen.push(`${req.method} ${req.url}`)
        if (slow.test(req.url)) await promise
        res.set({ 'Content-Security-Policy': "default-src 'self'", 'Cache-Control': 'no-store' })
        const body = render(req, res)
        if (req.path !== '/trickle') return res.send(Buffer.isBuffer(body) ? body : String(body))
        res.type('html').write(String(body))
        await promise
        return res.end()
      })
    const page = await openPage(await listen(createServer(app)))
    const release = () => {
      resolve()
      return settled(page)
    }
    return Object.assign(page, { seen, release })
  }

  const openButtons = (...requests) =>
    open(({ path, method }) =>
      path === '/'
        ? layout([
            requests.map(
              (request, index) =>
                html`<button id="b${index}"${attrs(hx({ target: '#out', ...request }))}>Go</button>`,
            ),
            html`<p id="out"></p><a href="/slow-page">Leave</a><a href="#out">Jump</a>`,
          ])
        : html`${path}${method === 'POST' && toast}`,
    )

  test('the later click is shown, even after a double click', async () => {
    const page = await openButtons({ get: '/slow1', pushUrl: true }, { get: '/slow2', pushUrl: true })
    await page.dblclick('#b0')
    await page.click('#b1')
    await page.release()
    await textOf(page, '#out').toBe('/slow2')
    expect(page.url()).toMatch(/slow2$/)
    expect(await page.locator('#error-status').innerText()).toBe('')
  })

  test('a click in the page cancels a boosted link that has not answered', async () => {
    const page = await openButtons({ get: '/quick' })
    await page.click('text=Leave')
    await page.click('#b0')
    await page.release()
    await textOf(page, '#out').toBe('/quick')
    expect(new URL(page.url()).pathname).toBe('/')
  })

  test('an overtaken write is sent once, and only its toast is shown', async () => {
    const page = await openButtons({ post: '/slow' }, { get: '/quick' })
    await page.click('#b0')
    await page.click('#b1')
    await textOf(page, '#out').toBe('/quick')
    await page.release()
    await textOf(page, '#toasts p').toBe('Saved')
    await textOf(page, '#out').toBe('/quick')
    expect(page.seen).toEqual(['GET /', 'POST /slow', 'GET /quick'])
  })

  test.each([
    [200, '#count', 'Counted'],
    [500, '#error-status', 'The request failed. (500)'],
  ])('a write whose row has been paged away is still heard (%s)', async (status, selector, text) => {
    const page = await open(({ path }, res) => {
      if (path === '/slow') res.status(status).set('HX-Trigger', 'changed')
      if (path !== '/') return { '/count': 'Counted', '/next': 'Page 2' }[path] ?? ''
      return layout(html`<p id="count" hx-get="/count" hx-trigger="changed from:document"></p>
        <div id="list"><p><button hx-delete="/slow" hx-target="closest p">Delete</button></p></div>
        <button hx-get="/next" hx-target="#list">Next</button>`)
    })
    await page.click('text=Delete')
    await page.click('text=Next')
    await textOf(page, '#list').toBe('Page 2')
    await page.release()
    await textOf(page, selector).toBe(text)
  })

  test.each(['get', 'post'])('a %s whose answer has begun to arrive is overtaken too', async (method) => {
    const page = await openButtons({ [method]: '/trickle' }, { get: '/quick' })
    await Promise.all([page.waitForResponse(/trickle/), page.click('#b0')])
    await page.click('#b1')
    await textOf(page, '#out').toBe('/quick')
    await page.release()
    await textOf(page, '#out').toBe('/quick')
  })

  test.each(['get', 'post'])('a jump within the page does not overtake a %s', async (method) => {
    const page = await openButtons({ [method]: '/slow' })
    await page.click('#b0')
    await page.click('text=Jump')
    await page.release()
    await textOf(page, '#out').toBe('/slow')
  })

  test('Back overtakes a click', async () => {
    const page = await openButtons({ get: '/quick', pushUrl: true }, { get: '/slow', pushUrl: true })
    await page.click('#b0')
    await page.waitForURL(/quick/)
    await page.click('#b1')
    await page.goBack()
    await textOf(page, '#out').toBe('')
    await page.release()
    expect([new URL(page.url()).pathname, await page.innerText('#out')]).toEqual(['/', ''])
  })

  test("an event of the app's own cancels no link, whatever its name begins with", async () => {
    const page = await openButtons({ get: '/quick', trigger: 'changed from:body' })
    await page.click('text=Leave')
    await page.evaluate(() => document.body.dispatchEvent(new CustomEvent('changed')))
    await textOf(page, '#out').toBe('/quick')
    await page.release()
    await textOf(page, 'body').toBe('/slow-page')
  })

  /** A page whose writes answer with a 303 or with `header`, either of which leads to `/saved`. */
  const openRedirecting = (header) =>
    open(({ path }, res) => {
      if (path === '/slow' && header) res.set(header, '/saved')
      else if (path === '/slow') res.status(303).location('/saved')
      if (path === '/saved')
        return html`<!doctype html><title>Saved</title><h1>Saved</h1>${renderRegions([successToast('Saved')])}`
      if (path === '/slow') return toast
      if (path === '/quick') return 'Quick'
      return layout(html`<h1>${path}</h1><form method="post" action="/slow"><button>Form</button></form>
        <div id="out"><button hx-post="/slow" hx-target="this">Row</button></div>
        <button hx-post="/slow" hx-target="#out">Panel</button><button hx-post="/slow" hx-swap="none">Silent</button>
        <button hx-get="/quick" hx-target="#out">Load</button><a href="/other">Leave</a><a href="/trickle">Crawl</a>
        ${Array(60).fill(html`<p>Text</p>`)}`)
    })

  describe.each([undefined, 'HX-Redirect', 'HX-Location', 'HX-Push-Url'])('a redirect by %s', (header) => {
    test.each([
      ['Form', 'Leave', '/other'],
      ['Silent', 'Leave', '/other'],
      ['Row', 'Crawl', '/trickle'],
      ['Panel', 'Load', '/'],
      ['Row', 'Load', '/'],
    ])('of %s is not followed after a click on %s', async (write, read, path) => {
      const page = await openRedirecting(header)
      await page.click(`text=${write}`)
      await Promise.all([page.waitForResponse(/other|quick|trickle/), page.click(`text=${read}`)])
      await page.waitForTimeout(100)
      await page.evaluate(() => scrollTo(0, 300))
      await page.release()
      if (read !== 'Crawl') {
        await textOf(page, '#toasts p').toBe('Saved')
        await settled(page)
        expect(await page.evaluate(() => scrollY)).toBeGreaterThanOrEqual(300)
      }
      await textOf(page, 'h1').toBe(path)
      expect([new URL(page.url()).pathname, await page.title()]).toEqual([path, 'Shop'])
      expect(page.seen.filter((line) => line.startsWith('POST'))).toEqual(['POST /slow'])
    })
  })

  test.each([undefined, 'HX-Redirect'])(
    'a redirect by %s outlives a row that no click took',
    async (header) => {
      const page = await openRedirecting(header)
      await page.click('text=Row')
      await page.locator('#out').evaluate((out) => out.replaceChildren())
      await page.release()
      await textOf(page, 'h1').toBe('Saved')
      expect(new URL(page.url()).pathname).toBe('/saved')
    },
  )

  test.each(['hx-get', 'hx-post'])(
    '%s still fills a part that a later link leaves in place',
    async (method) => {
      const shell = hx({ boost: true, target: '#main', select: '#main', swap: 'outerHTML', inherit: true })
      const page = await open(({ path }) =>
        layout(html`<p id="cart">${path}</p><button${attrs({ [method]: '/slow' })} hx-target="#cart">Add</button>
        <div${attrs(shell)}><div id="main"><h1>${path}</h1><a href="/other">Leave</a></div></div>`),
      )
      await page.click('text=Add')
      await page.click('text=Leave')
      await textOf(page, 'h1').toBe('/other')
      await page.release()
      await textOf(page, '#cart').toBe('/slow')
      expect([new URL(page.url()).pathname, await page.innerText('h1')]).toEqual(['/other', '/other'])
    },
  )

  test('each of two writes is shown, though the first replaces the target of both', async () => {
    const rows = new Set(['slow', 'quick', 'kept'])
    const page = await open(({ path }) => {
      rows.delete(path.slice(1))
      const list = html`<div id="list">${[...rows].map(
        (row) => html`<button hx-delete="/${row}" hx-target="#list" hx-swap="outerHTML">${row}</button>`,
      )}</div>`
      return path === '/' ? layout(list) : list
    })
    await page.click('text=slow')
    await page.click('text=quick')
    await textOf(page, '#list button').toBe('slow|kept')
    await page.release()
    await textOf(page, '#list button').toBe('kept')
  })

  test('answers that add to a target all arrive', async () => {
    const page = await openButtons({ get: '/slow', swap: 'beforeend' }, { get: '/quick', swap: 'beforeend' })
    await page.click('#b0')
    await page.click('#b1')
    await textOf(page, '#out').toBe('/quick')
    await page.release()
    await textOf(page, '#out').toBe('/quick/slow')
  })

  test('a search box in a follower keeps its text, its caret and the focus', async () => {
    const page = await open(({ path, query }) => {
      const bar = renderFilterBar(filterBar('/slow', '#out', [searchField('q', 'Find', 'old')]), {
        pushUrl: true,
        delay: 20,
      })
      return layout(
        html`<header id="top" data-lw-follow><b>${path}</b>${bar}</header><p id="out">${query.q}</p>`,
      )
    })
    await page.fill('[name=q]', 'an')
    await page.keyboard.press('ArrowLeft')
    await page.release()
    await textOf(page, '#top b').toBe('/slow')
    await page.keyboard.type('n')
    await textOf(page, '#out').toBe('ann')
    await page.keyboard.type('o')
    await textOf(page, '#out').toBe('anon')
  })

  test('a form round a follower stays when a box in the follower is in use', async () => {
    const page = await open(({ path }) =>
      layout(html`<form><b>Form</b><p id="top" data-lw-follow><i>${path}</i>
        <input name="q" hx-get="/found" hx-trigger="input" hx-target="#out" hx-push-url="true"></p></form><p id="out"></p>`),
    )
    await page.fill('[name=q]', 'a')
    await page.waitForURL(/found/)
    await settled(page)
    expect(await page.locator('form :is(b, i)').allInnerTexts()).toEqual(['Form', '/found'])
    expect(await page.inputValue(':focus')).toBe('a')
  })

  const twoLists =
    (targetOf, pagerOf = (pages) => pages) =>
    (req) => {
      const [a, b] = ['a', 'b'].map((id) => {
        const names = { pageParam: `${id}p`, sortParam: `${id}s`, dirParam: `${id}d` }
        const list = { ...names, baseUrl: req.url, target: targetOf(id) }
        const options = { pushUrl: true, delay: 20 }
        const pages = pageOf({ ...list, page: req.query[names.pageParam], perPage: 1, totalItems: 3 })
        const head = renderTableHead([sortableCol({ key: 'name', label: 'Name', ...list })], options)
        const bar = filterBar(req.url, list.target, [searchField(`${id}q`, 'Find')], {
          id: `${id}-bar`,
          ...names,
        })
        return {
          bar: renderFilterBar(bar, options),
          list: html`<div id="${id}"><p>${pages.page}</p><table>${head}</table>${renderPagination(pagerOf(pages), options)}</div>`,
        }
      })
      return layout(html`${a.bar}${b.bar}<div id="both">${a.list}${b.list}</div>`)
    }

  test.each([
    ['its own', (id) => `#${id}`],
    ['one', () => '#both'],
    [
      'copied controls and its own',
      (id) => `#${id}`,
      (pages) => paginationControls(pages).map((one) => ({ ...one })),
    ],
  ])("two lists with %s target keep each other's state", async (_, targetOf, pagerOf) => {
    const page = await open(twoLists(targetOf, pagerOf))
    await press(page.locator('#a'), '2')
    await press(page.locator('#b'), 'Name')
    await press(page.locator('#b'), '3')
    expect(queryOf(page)).toEqual({ ap: '2', bp: '3', bs: 'name', bd: 'asc' })
    await page.fill('[name=aq]', 'x')
    await expect.poll(() => queryOf(page)).toEqual({ aq: 'x', bp: '3', bs: 'name', bd: 'asc' })
    await textOf(page, '#both p').toBe('1|3')
    await settled(page)
    await press(page.locator('#b'), '2')
    expect(queryOf(page)).toEqual({ aq: 'x', bp: '2', bs: 'name', bd: 'asc' })
  })

  test("a slow list keeps the other's page that came first", async () => {
    const page = await open(
      twoLists((id) => `#${id}`),
      /ap=/,
    )
    await page.click('#a nav >> text="2"')
    await page.click('#b nav >> text="3"')
    await textOf(page, '#both p').toBe('1|3')
    await page.release()
    await expect.poll(() => queryOf(page)).toEqual({ ap: '2', bp: '3' })
  })

  test('a toast can be closed over a modal, and outlives it', async () => {
    const body = html`<button type="button" hx-post="/test" hx-swap="none">Test</button>`
    const modal = renderModal({ id: 'mail', title: 'Mail', buttons: modalButtons.ok }, { body, open: true })
    const page = await open((req) => (htmxRequest(req.headers).isHtmx ? toast : layout(modal)))
    await press(page, 'Test')
    await press(page.locator('#toasts'), 'Close')
    await textOf(page, '#toasts p').toBe('')
    await press(page, 'Test')
    await page.locator('dialog:modal').evaluate((dialog) => dialog.remove())
    await textOf(page, 'body > #toasts p').toBe('Saved')
  })

  test('a boosted link or form downloads an attachment with one request', async () => {
    const bytes = Buffer.from([0, 255, 128, 10])
    const page = await open(({ path, method }, res) => {
      if (path === '/')
        return layout(
          html`<a href="/file">Get</a><form method="post" action="/file"><button>Post</button></form>`,
        )
      res.attachment(method === 'GET' ? 'a; b.bin' : '注文.bin')
      return bytes
    })
    for (const [label, name] of [
      ['Get', 'a; b.bin'],
      ['Post', '注文.bin'],
      ['Post', '注文.bin'],
    ]) {
      const [download] = await Promise.all([page.waitForEvent('download'), press(page, label)])
      expect([download.suggestedFilename(), readFileSync(await download.path())]).toEqual([name, bytes])
    }
    expect(page.seen).toEqual(['GET /', 'GET /file', 'POST /file', 'POST /file'])
    expect(new URL(page.url()).pathname).toBe('/')
  })

  test.each([
    ["attachment; filename*=UTF-8''%C3%A9.csv; filename=e.csv", 'é.csv'],
    ["attachment; filename*=ISO-8859-1''%E9.csv", /\.csv$/],
    ['attachment; filename="a \\"b\\".csv"', /^a _+b_+\.csv$/],
    ['attachment; filename=orders', 'orders.csv'],
  ])('a download with %s is given its name', async (disposition, name) => {
    const page = await open(({ path }, res) => {
      if (path === '/') return layout(html`<a href="/export.csv?all">Get</a>`)
      res.type('csv').set('Content-Disposition', disposition)
      return 'a,b'
    })
    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Get')])
    expect(download.suggestedFilename()).toMatch(name)
  })

  test('a download that has begun outlives a later click', async () => {
    const page = await open(({ path }, res) => {
      if (path !== '/trickle')
        return layout(html`<h1>${path}</h1><a href="/trickle">Get</a><a href="/other">Leave</a>`)
      res.attachment('a.html')
      return 'Whole'
    })
    await Promise.all([page.waitForResponse(/trickle/), page.click('text=Get')])
    await page.click('text=Leave')
    await textOf(page, 'h1').toBe('/other')
    const [download] = await Promise.all([page.waitForEvent('download'), page.release()])
    expect(readFileSync(await download.path(), 'utf8')).toBe('Whole')
  })
})
