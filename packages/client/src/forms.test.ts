import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import * as controls from '@linkweave/controls'
import { input } from '@linkweave/forms'
import * as ui from '@linkweave/html'
import { errorHandler, respond, seeOther } from '@linkweave/server/express'
import { buildSync } from 'esbuild'
import express from 'express'
import { expect, test } from 'vitest'
import { listen } from '../../server/src/testing/servers.js'
import { focusOf, onBothVersions, openPage, press, settled, textOf } from './testing/browser.js'

const { html } = ui
const entryPoints = [fileURLToPath(new URL('index.ts', import.meta.url))]
const client = buildSync({ entryPoints, bundle: true, format: 'esm', write: false }).outputFiles[0].text

onBothVersions((version) => {
  /** A page with `body(req)`. Requests to /echo go in `page.seen`; after `page.hold()` they wait for what it returns. */
  async function open(body, { routes = () => {}, script = '', path = '/' } = {}) {
    const seen = []
    let held = Promise.resolve()
    const files = {
      '/htmx.js': readFileSync(createRequire(import.meta.url).resolve(`htmx${version}/dist/htmx.js`), 'utf8'),
      '/linkweave/client.js': client,
      '/app.js': `import * as lw from '/linkweave/client.js'; window.log = []; ${script}`,
    }
    const app = express().use(express.urlencoded())
    for (const [url, code] of Object.entries(files)) app.get(url, (_req, res) => res.type('js').send(code))
    routes(app)
    app.get('/', (req, res) =>
      res.set('Content-Security-Policy', "default-src 'self'").send(
        `<!doctype html><html><head>${ui.renderScripts({ htmxSrc: '/htmx.js', modules: ['/app.js'] })}</head>
        <body>${html`${ui.renderRegions()}${body(req)}`}<div id="out"></div></body></html>`,
      ),
    )
    app.all('/echo', async (req, res) => {
      const count = seen.push({ query: { ...req.query }, body: { ...req.body }, headers: req.headers })
      await held
      res.status(Number(req.query.status ?? 200)).send(`answer ${count}`)
    })
    app.use(errorHandler({ log() {} }))
    const hold = () => {
      let release = () => {}
      held = new Promise((resolve) => {
        release = resolve
      })
      return release
    }
    return Object.assign(await openPage((await listen(createServer(app))) + path), { seen, hold })
  }
  const busy = (page) =>
    expect.poll(() => page.locator('[aria-busy]').evaluateAll((all) => all.map(({ id }) => id)))

  test('a second press sends nothing until the first is over, even if that fails', async () => {
    const page = await open(
      () => html`<form id="f" hx-post="/echo?status=500" hx-target="#out"><input name="a"><button>Save</button>
        <button id="inner" type="button" hx-post="/echo" hx-target="#out">Other</button></form>`,
    )
    const release = page.hold()
    await page.dblclick('text=Save')
    await page.press('input', 'Enter')
    await page.dblclick('#inner')
    await busy(page).toEqual(['f', 'inner'])
    release()
    await busy(page).toEqual([])
    await settled(page)
    expect(page.seen).toHaveLength(2)
    await press(page, 'Save')
    expect(page.seen).toHaveLength(3)
  })

  test.each([
    [
      'its own hx-sync',
      html`<button id="b" hx-post="/echo" hx-target="#out" hx-sync="this:queue all">B</button>`,
    ],
    [
      'another trigger',
      html`<button id="b" hx-post="/echo" hx-target="#out" hx-trigger="mouseup">B</button>`,
    ],
    ['a GET', html`<button id="b" hx-get="/echo" hx-target="#out">B</button>`],
  ])('an element with %s is not held up', async (_what, button) => {
    const page = await open(() => button)
    const release = page.hold()
    await page.dblclick('#b')
    release()
    await textOf(page, '#out').toBe('answer 2')
    await busy(page).toEqual([])
  })

  test('a row that is fading out is not deleted again', async () => {
    const page = await open(
      () =>
        html`<p><button hx-delete="/echo" hx-target="closest p" hx-swap="outerHTML swap:1s">Delete</button></p>`,
    )
    await page.click('button')
    await page.click('.htmx-swapping button')
    await textOf(page, 'button').toBe('')
    expect(page.seen).toHaveLength(1)
  })

  test('a POST keeps its query beside a field of the same name', async () => {
    const page = await open(
      () =>
        html`<form hx-post="/echo?id=1&amp;x=a%20b" hx-target="#out"><input name="id" value="2"><button>Go</button></form>`,
    )
    await press(page, 'Go')
    expect(page.seen).toMatchObject([{ query: { id: '1', x: 'a b' }, body: { id: '2' } }])
  })

  const modal = (note = {}) =>
    ui.renderModal(
      {
        id: 'a.b',
        title: 'New',
        buttons: controls.modalButtons.saveCancel,
        hxPost: '/save',
        hxTarget: '#rows',
      },
      {
        open: Boolean(note.error),
        body: [input({ name: 'reset' }), input({ name: 'note', label: 'Note', ...note })].map((one) =>
          ui.renderField(one),
        ),
      },
    )
  const withModal = () => [
    ui.renderControl({ kind: 'htmx', label: 'Add', modalId: 'a.b' }),
    html`<table><tbody id="rows"></tbody></table>`,
    modal(),
  ]

  test.each([
    ['alone', String],
    ['in a page', (markup) => `<!doctype html><html><body><h1>Page</h1>${markup}</body></html>`],
  ])('a modal comes back %s with its errors, saves with a toast, and opens blank', async (_how, wrap) => {
    const routes = (app) =>
      app
        .post('/save', ({ body: { note } }, res) => {
          if (note === 'crash') throw new Error(note)
          if (note === 'good') return seeOther(res, '/rows', controls.successToast('<b>Saved'))
          res.status(422).send(wrap(modal({ value: note, error: `Not ${note}.` })))
        })
        .get('/rows', (_req, res) => respond(res, {}, { fragment: () => '<tr><td>Row</td></tr>' }))
    const page = await open(withModal, { routes })
    const save = (note) => page.fill('[name=note]', note).then(() => press(page, 'Save'))
    await press(page, 'Add')
    for (const notes of [['crash', 'one', 'two'], [], ['three']]) {
      for (const note of notes) {
        await save(note)
        if (note === 'crash') continue
        await textOf(page, 'dialog:modal').toContain(`Not ${note}.`)
        expect(await page.locator('dialog, form, h1, [name=note]:focus').count()).toBe(3)
      }
      await save('good')
      await focusOf(page).toBe('Add')
      await textOf(page, '#rows td, #toasts p').toBe('<b>Saved|Row')
      await press(page.locator('#toasts'), 'Close')
      await press(page, 'Add')
      expect(await page.inputValue('[name=note]')).toBe('')
      await textOf(page, 'dialog').not.toMatch(/Not |wrong/)
      await busy(page).toEqual([])
    }
  })

  test('JSON that quotes a modal is not taken for one', async () => {
    const routes = (app) =>
      app.post('/save', (_req, res) => res.status(422).json('<dialog id=a.b><i>x</i></dialog>'))
    const page = await open(withModal, { routes })
    await press(page, 'Add')
    await page.fill('[name=note]', 'kept')
    await press(page, 'Save')
    await textOf(page, 'dialog [role=alert]').toContain('(422)')
    expect(await page.inputValue('[name=note]')).toBe('kept')
  })

  test.each([true, false])('a search keeps the sort that a swap set (pushUrl: %s)', async (pushUrl) => {
    const names = { pageParam: 'p', sortParam: 'by', dirParam: 'way' }
    const link = (label, query, target = '#out') =>
      html`<a href="/" hx-get="/echo?${query}" hx-target="${target}" hx-push-url="${String(pushUrl)}">${label}</a>`
    const page = await open(() => [
      ui.renderFilterBar(
        controls.filterBar('/echo?by=id&p=3&page=9', '#out', [controls.searchField('q', 'Find')], names),
        { pushUrl },
      ),
      link('Name', 'by=name&way=desc&p=2'),
      link('Elsewhere', 'by=size', '#toasts'),
      link('Unsorted', ''),
      html`<button hx-get="/echo?by=age" hx-target="#out" hx-include="#filter-form">Age</button>`,
    ])
    const search = () => press(page, 'Search').then(() => page.seen.at(-1).query)
    expect(await search()).toEqual({ by: 'id', page: '9', q: '' })
    await press(page, 'Name')
    await press(page, 'Elsewhere')
    expect(await search()).toEqual({ by: 'name', way: 'desc', page: '9', q: '' })
    await press(page, 'Age')
    expect([page.seen.at(-1).query.by, (await search()).by]).toEqual(['age', 'age'])
    await press(page, 'Unsorted')
    expect(await search()).toEqual({ page: '9', q: '' })
  })

  test('typing on replaces the search’s history entry, and any other change pushes one', async () => {
    const fields = [
      controls.searchField('q', 'Find'),
      controls.selectField('n', 'N', '1', [
        { value: '1', label: '1' },
        { value: '10', label: '10' },
      ]),
    ]
    const routes = (app) =>
      app.get('/', (req, res, next) => (req.get('HX-Request') ? res.send('list') : next()))
    const page = await open(
      () => [
        ui.renderFilterBar(controls.filterBar('/', '#out', fields), { pushUrl: true, delay: 1 }),
        html`<button hx-get="/?q=Bo&amp;n=10&amp;sort=id&amp;page=2" hx-target="#out" hx-push-url="true">Next</button>`,
      ],
      { routes, path: '/?sort=id' },
    )
    const pushes = async (act) => {
      const [url, length] = [page.url(), await page.evaluate('history.length')]
      await act()
      await expect.poll(() => page.url()).not.toBe(url)
      return (await page.evaluate('history.length')) - length
    }
    const type = (text) => pushes(() => page.fill('[name=q]', text))
    expect([await type('A'), await type('Ann'), await type('An'), await type('Bo')]).toEqual([1, 0, 0, 1])
    expect(await pushes(() => page.selectOption('select', '10'))).toBe(1)
    await pushes(() => press(page, 'Next'))
    expect([await type('Bob'), await type(''), await type('C')]).toEqual([1, 0, 1])
    expect(new URL(page.url()).search).toBe('?q=C&n=10&sort=id')
  })

  test('on() changes a request, asks its own question, and holds back a swap', async () => {
    const script = `lw.on('configRequest', ({ detail }) => { detail.headers['X-Own'] = '1'; detail.formData.set('a', 'b') })
      lw.on('confirm', ({ detail, event }) => { event.preventDefault(); log.push(detail.question); window.asked = detail })
      lw.on('beforeSwap', ({ element, status, event }) => { if (element.id === 'held') { log.push(status); event.preventDefault() } })`
    const page = await open(
      () => html`<button hx-post="/echo" hx-target="#out" hx-confirm="Sure?">Ask</button>
        <button id="held" hx-get="/echo" hx-target="#out">Held</button>`,
      { script },
    )
    await press(page, 'Ask')
    await page.evaluate('asked.dropRequest()')
    // The second question is left unanswered.
    await press(page, 'Ask')
    await press(page, 'Ask')
    await page.evaluate('asked.issueRequest()')
    await textOf(page, '#out').toBe('answer 1')
    await press(page, 'Held')
    await textOf(page, '#out').toBe('answer 1')
    expect([await page.evaluate('log'), page.questions]).toEqual([['Sure?', 'Sure?', 'Sure?', 200], []])
    expect(page.seen).toMatchObject([{ body: { a: 'b' }, headers: { 'x-own': '1' } }, { query: { a: 'b' } }])
  })
})
