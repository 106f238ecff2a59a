import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { HttpError, htmxAction, hxGet, hxPost, pageOf } from '@linkweave/controls'
import { attrs, html, renderControl, renderPagination, renderScripts } from '@linkweave/html'
import { htmxRequest, hx } from '@linkweave/htmx'
import { errorHandler } from '@linkweave/server/express'
import { buildSync } from 'esbuild'
import express from 'express'
import { expect, test } from 'vitest'
import { listen } from '../../server/src/testing/servers.js'
import { focusOf, onBothVersions, openPage, press, settled, textOf } from './testing/browser.js'

const entryPoints = [fileURLToPath(new URL('index.ts', import.meta.url))]
const client = buildSync({ entryPoints, bundle: true, format: 'esm', write: false }).outputFiles[0].text
const SHELL = { target: '#main', select: '#main', swap: 'outerHTML', inherit: true }
const button = (label, options) => html`<button${attrs(hx(options))}>${label}</button>`
const peek = (label, get) => button(label, { get, target: '#content', swap: 'innerHTML', pushUrl: true })
const pathOf = (page) => new URL(page.url()).pathname

onBothVersions((version) => {
  /** A small site whose home page holds `home`. `page.site` has its state, and each request's URL and kind. */
  async function open(home, { shell = false, marked = true, htmxConfig = {} } = {}) {
    const site = { seen: [], token: 'first', isGone: false }
    const layout = (title, content) => {
      const lang = title === 'Item ar' ? 'lang=ar dir=rtl' : 'lang=en'
      return `<!doctype html><html ${lang}><head><title>${title}</title><link rel="up" href="/up/${title}">
        <script type="application/ld+json">{"name":"${title}"}</script>
        ${renderScripts({ htmxSrc: '/htmx.js', modules: ['/app.js'], csrf: { token: site.token }, htmxConfig })}</head>
        <body ${attrs(hx({ boost: true, ...(shell && SHELL) }))}>
        <aside id="side" ${marked ? 'data-lw-follow' : ''}><p>At ${title}</p><a href="/items/menu">Menu</a></aside>
        <input type="hidden" id="token" value="${site.token}">
        <main id="main"><div id="content"><h1>${title}</h1>${html`${content}`}</div></main></body></html>`
    }
    const app = express()
    const script = (url, code) => app.get(url, (_req, res) => res.type('js').send(code))
    script('/htmx.js', readFileSync(createRequire(import.meta.url).resolve(`htmx${version}/dist/htmx.js`)))
    script('/linkweave/client.js', client)
    script(
      '/app.js',
      `import { on } from '/linkweave/client.js'; window.ends = []; on('afterRequest', (end) => ends.push(end.status))`,
    )
    app.get('/favicon.ico', (_req, res) => res.end())
    app.use((req, res, next) => {
      req.isPart = htmxRequest(req.headers).wantsFragment
      site.seen.push(`${req.url} ${req.isPart ? 'part' : 'page'}`)
      res.set({ 'Content-Security-Policy': "default-src 'self'", 'Cache-Control': 'no-store' })
      next()
    })
    const pager = (page) =>
      renderPagination(pageOf({ baseUrl: '/list', page, perPage: 1, totalItems: 2, target: '#list' }))
    app.get('/', (_req, res) => res.send(layout('Home', [home, html`<div id="list">${pager(1)}</div>`])))
    app.get('/list', (req, res) => res.send(`${pager(req.query.page)}`))
    app.get('/items/:id', (req, res) => {
      if (site.isGone) throw new HttpError({ statusCode: 404, message: 'It is gone.' })
      res.send(req.isPart ? 'Only a part' : layout(`Item ${req.params.id}`, 'Some text'))
    })
    app.get('/whole', (_req, res) => res.send(layout('Whole', 'Some text')))
    const news = html`<p id="toasts"><b>Saved</b></p><p id="note" hx-swap-oob="true">New</p>`
    app.get('/news', (_req, res) => res.send(layout('News', 'Some text') + news))
    app.get('/login', (_req, res) =>
      res.send(
        '<!-- bare --><!doctype html><title>Sign in</title><body hx-boost="true" hx-boost:inherited="true"><h1>Sign in</h1><a href="/">Home</a>',
      ),
    )
    app.all('/expired', (_req, res) => res.redirect(303, '/login'))
    app.post('/rejected', (_req, res) => res.status(422).send(layout('Form', 'Too short')))
    app.post('/rejected-part', (_req, res) => res.status(422).send('<p>Too short</p>'))
    app.delete('/row', (_req, res) => res.send(''))
    app.get('/slow', () => {})
    app.get('/cut', (_req, res) =>
      res.type('html').write('<p>Half', () => setTimeout(() => res.destroy(), 50)),
    )
    app.use(errorHandler({ log() {}, page: ({ title, content }) => layout(title, content) }))
    return Object.assign(await openPage(await listen(createServer(app))), { site })
  }

  test.each([false, true])(
    'a new path brings the title and the followers in one request (shell: %s)',
    async (shell) => {
      const page = await open(peek('Peek', '/items/1'), { shell })
      await press(page, 'Peek')
      await textOf(page, '#side p').toBe('At Item 1')
      await textOf(page, 'main > #content').toMatch(/^Item 1\s+Some text$/)
      await focusOf(page).toBe('Item 1')
      expect([await page.title(), page.site.seen]).toEqual(['Item 1', ['/ page', '/items/1 page']])
      await press(page, 'Menu')
      await textOf(page, '#side p').toBe('At Item menu')
      await focusOf(page).toBe('Item menu')
      expect(await page.evaluate(() => window.ends)).toEqual([200, 200])
    },
  )

  test.each([
    [{ target: '#content', swap: 'innerHTML' }],
    [{ target: '#content', select: '#content', swap: 'outerHTML' }],
    [{ swap: 'none' }],
  ])('a page that is not shown whole still gives its toasts and out-of-band parts: %j', async (placing) => {
    const page = await open(button('Go', { get: '/news', ...placing }))
    await page.evaluate(() =>
      document.body.insertAdjacentHTML('beforeend', '<p id="toasts"></p><p id="note">Old</p>'),
    )
    await press(page, 'Go')
    await textOf(page, '#toasts, #note').toBe('Saved|New')
  })

  test('without a mark, a fragment is asked for', async () => {
    const page = await open(peek('Peek', '/items/1'), { marked: false })
    await press(page, 'Peek')
    await textOf(page, '#content').toBe('Only a part')
  })

  test('an error on the way to a new path leaves the page as it is', async () => {
    const page = await open(peek('Peek', '/items/1'))
    page.site.isGone = true
    await press(page, 'Peek')
    await textOf(page, '#error-status').toMatch(/It is gone/)
    await textOf(page, '#side p, h1').toBe('At Home|Home')
    expect(pathOf(page)).toBe('/')
  })

  test('the head, the language and the token follow a boosted link, and Back', async () => {
    const page = await open(html`<a href="/items/ar">Go</a>`, { shell: true, marked: false })
    const head = () =>
      page.evaluate(() => [
        document.documentElement.lang,
        document.dir,
        ...[...document.querySelectorAll('link')].map((link) => link.getAttribute('href')),
        ...[...document.querySelectorAll('script[type*=json]')].map((script) => JSON.parse(script.text).name),
        JSON.parse(document.querySelector('meta[name=linkweave]').content).csrf.token,
        document.querySelector('#token').value,
      ])
    page.site.token = 'second'
    await press(page, 'Go')
    await expect.poll(head).toEqual(['ar', 'rtl', '/up/Item ar', 'Item ar', 'second', 'second'])
    await page.goBack()
    await expect.poll(head).toEqual(['en', '', '/up/Home', 'Home', 'second', 'second'])
  })

  test('a shell selects from error pages and 422s, and shows a 422 that has no shell', async () => {
    const form = (action) => html`<form method="post" action="${action}"><button>${action}</button></form>`
    const page = await open([form('/rejected-part'), form('/rejected')], { shell: true })
    await press(page, '/rejected-part')
    await textOf(page, '#error-status').toBe('Too short')
    await press(page, '/rejected')
    await textOf(page, 'main').toMatch(/^Form\s+Too short$/)
    page.site.isGone = true
    await press(page, 'Menu')
    await textOf(page, 'main').toMatch(/^Not Found.*It is gone/s)
    await textOf(page, '#side p').toBe('At Not Found')
    expect(pathOf(page)).toBe('/items/menu')
  })

  test('a pager in a shell gets a fragment, and keeps the focus', async () => {
    const page = await open('', { shell: true })
    await page.click('#list li:last-child a')
    await textOf(page, '#list [aria-current]').toBe('2')
    await settled(page)
    expect(await page.locator('#list nav :focus').count()).toBe(1)
    expect(page.site.seen.slice(1)).toEqual(['/list?page=2 part'])
  })

  test.each(['delete', 'outerHTML swap:20ms'])(
    'the focus goes to a neighbour of a row removed by %s',
    async (swap) => {
      const row = (id) =>
        html`<li id="${id}">${button('Delete', { delete: '/row', target: `#${id}`, swap })}</li>`
      const page = await open(html`<ul id="rows">${['a', 'b', 'c'].map(row)}</ul>`)
      await page.focus('#b button')
      for (const next of ['#c button', '#a button', '#rows']) {
        await page.keyboard.press('Enter')
        await expect.poll(() => page.locator(`${next}:focus`).count()).toBe(1)
      }
    },
  )

  test('a whole page gives a target its own part, or an error if it has none', async () => {
    const page = await open([
      renderControl(htmxAction('Nowhere', hxGet('/whole', '#list'))),
      renderControl(htmxAction('Part', hxGet('/whole', '#content'))),
    ])
    await press(page, 'Nowhere')
    await textOf(page, '#error-status').toMatch(/failed/)
    await textOf(page, '#list [aria-current]').toBe('1')
    await press(page, 'Part')
    await textOf(page, '#side p, h1').toBe('At Home|Whole')
    expect(pathOf(page)).toBe('/')
  })

  test.each([
    ['a control', renderControl(htmxAction('Go', hxPost('/expired', '#list')))],
    ['a deletion', button('Go', { delete: '/expired', target: '#list', swap: 'delete' })],
    ['a boosted link', html`<a href="/expired">Go</a>`],
  ])('the page that %s is redirected to becomes the page', async (_, home) => {
    const page = await open(home, { shell: true })
    await press(page, 'Go')
    await textOf(page, 'body').toMatch(/^Sign in\s+Home$/)
    expect([pathOf(page), await page.title()]).toEqual(['/login', 'Sign in'])
    await press(page, 'Home')
    await textOf(page, '#side p').toBe('At Home')
    expect(await page.getAttribute('body', 'hx-select')).toBe('#main')
  })

  test('Back restores the scroll position, and Forward shows that a page is gone', async () => {
    const page = await open([Array(90).fill(html`<p>Line</p>`), html`<a href="/items/1">Go</a>`], {
      shell: true,
    })
    await page.getByText('Go', { exact: true }).scrollIntoViewIfNeeded()
    const top = await page.evaluate(() => scrollY)
    expect(top).toBeGreaterThan(1000)
    await press(page, 'Go')
    await textOf(page, 'h1').toBe('Item 1')
    await page.goBack()
    await textOf(page, 'h1').toBe('Home')
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(top)
    page.site.isGone = true
    await page.goForward()
    await textOf(page, 'main').toMatch(/It is gone/)
    expect(await page.title()).toBe('Not Found')
  })

  test.each(['/cut', '/slow'])('%s shows an error and ends the request', async (get) => {
    const page = await open(button('Go', { get, target: '#list' }), { htmxConfig: { timeout: 400 } })
    await page.getByRole('button').click()
    await textOf(page, '#error-status').toBe('The request failed.')
    await textOf(page, '#list [aria-current]').toBe('1')
    expect(await page.evaluate(() => window.ends)).toEqual([0])
  })
})
