import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import {
  filterBar,
  modalButtons,
  pageOf,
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
import { expect, test } from 'vitest'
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
  /** Opens a site whose pages `render` gives. It holds requests that match `slow` until `page.release()`. */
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
        res.send(Buffer.isBuffer(body) ? body : String(body))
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
            html`<p id="out"></p><a href="/slow-page">Leave</a>`,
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

  const twoLists = (targetOf) => (req) => {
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
        list: html`<div id="${id}"><p>${pages.page}</p><table>${head}</table>${renderPagination(pages, options)}</div>`,
      }
    })
    return layout(html`${a.bar}${b.bar}<div id="both">${a.list}${b.list}</div>`)
  }

  test.each([
    ['its own', (id) => `#${id}`],
    ['one', () => '#both'],
  ])("two lists with %s target keep each other's state", async (_, targetOf) => {
    const page = await open(twoLists(targetOf))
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
})
