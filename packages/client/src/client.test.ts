import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import * as controls from '@linkweave/controls'
import { attrs, html, renderControl, renderControls, renderScripts, renderTabs } from '@linkweave/html'
import { htmxHeaders, htmxRequest, hx, trigger } from '@linkweave/htmx'
import { errorHandler } from '@linkweave/server/express'
import express from 'express'
import { expect, test } from 'vitest'
import { listen } from '../../server/src/testing/servers.js'
import { focusOf, onBothVersions, openPage, press, settled, textOf } from './testing/browser.js'

const { confirmAction, HttpError, htmxAction, hxDelete, hxGet, hxPost, withInclude, withSwap } = controls
const read = (path) => readFileSync(createRequire(import.meta.url).resolve(path), 'utf8')

onBothVersions((version) => {
  /** A page with `body`. Requests to /echo are collected in `page.seen`, and the client is `window.lw`. */
  async function open(body, { routes = () => {}, script = '', csp = "default-src 'self'", ...options } = {}) {
    const seen = []
    const files = {
      '/htmx.js': read(`htmx${version}/dist/htmx.js`),
      '/linkweave/client.js': read('../../../dist/client.js'),
      '/app.js': `import * as lw from '/linkweave/client.js'; window.lw = lw; window.log = []; ${script}`,
    }
    const app = express().use(express.urlencoded())
    for (const [url, code] of Object.entries(files)) app.get(url, (_req, res) => res.type('js').send(code))
    const head = renderScripts({ htmxSrc: '/htmx.js', modules: ['/app.js'], ...options })
    const sendPage = (req, res) => {
      seen.pages = [...(seen.pages ?? []), req.headers.authorization]
      res
        .set('Content-Security-Policy', csp)
        .send(`<!doctype html><html><head>${head}</head><body>${html`${body}`}<p id="out"></p></body></html>`)
    }
    app.get('/', sendPage).all('/echo', (req, res) => {
      seen.push({ method: req.method, query: { ...req.query }, body: { ...req.body }, headers: req.headers })
      res.send(`answer ${seen.length}`)
    })
    routes(app)
    app.use(errorHandler({ log: () => {} }))
    return Object.assign(await openPage(await listen(createServer(app))), { seen })
  }
  const button = (label, options) => html`<button${attrs(hx(options))}>${label}</button>`

  test('the server reads the same request from both versions', async () => {
    const page = await open([
      html`<button id="sök"${attrs(hx({ post: '/echo', target: '#out', vals: { tags: ['a', 'b'], at: { x: 1 } }, disable: 'this' }))}>Send</button>`,
      button('Select', { get: '/echo', select: '#x', swap: 'none' }),
    ])
    await press(page, 'Send')
    await press(page, 'Select')
    expect(page.seen[0].body).toEqual({ tags: ['a', 'b'], at: '{"x":1}' })
    expect(htmxRequest(page.seen[0].headers)).toMatchObject({
      wantsFragment: true,
      targetId: 'out',
      triggerId: 'sök',
    })
    expect(htmxRequest(page.seen[1].headers).wantsFragment).toBe(false)
  })

  test('inheritance is the same on both when it is spelled out', async () => {
    const inside = (label, inherit) =>
      html`<div${attrs(hx({ include: '#from', inherit }))}>${button(label, { post: '/echo', swap: 'none' })}</div>`
    const page = await open([
      inside('Yes', true),
      inside('No', false),
      html`<input id="from" name="from" value="parent">`,
    ])
    await press(page, 'Yes')
    await press(page, 'No')
    expect(page.seen.map(({ body }) => body)).toEqual([{ from: 'parent' }, {}])
  })

  test('an included field replaces the one in a GET’s URL, and leaves a POST’s alone', async () => {
    const send = (request) => htmxAction(request.method, withInclude(request, '#q'))
    const page = await open([
      html`<input id="q" name="q" value="new">`,
      renderControls([hxGet, hxPost].map((make) => send(make('/echo?q=old&page=2', '#out')))),
    ])
    await press(page, 'get')
    await press(page, 'post')
    expect([...page.seen]).toMatchObject([{ query: { q: 'new', page: '2' } }, { body: { q: 'new' } }])
    expect(page.seen[1].query).toEqual({ q: 'old', page: '2' })
  })

  test('a missing target sends nothing', async () => {
    const page = await open([
      button('Lost', { post: '/echo', target: '#nowhere' }),
      button('Fine', { get: '/echo' }),
    ])
    await press(page, 'Lost')
    await press(page, 'Fine')
    expect(page.seen.map(({ method }) => method)).toEqual(['GET'])
  })

  test('the CSRF token goes on unsafe requests, past own headers, and never to another origin', async () => {
    const foreign = []
    const other = await listen(
      createServer((req, res) => {
        foreign.push(req.headers)
        res.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': '*' }).end()
      }),
    )
    const quiet = { swap: 'none', headers: { 'X-Own': '1' } }
    const body = [
      button('Post', { post: '/echo', ...quiet }),
      button('Get', { get: '/echo', ...quiet }),
      button('Away', { post: other, ...quiet }),
    ]
    const page = await open(body, {
      csrf: { token: 't0ken' },
      csp: "script-src 'self'",
      htmxConfig: { selfRequestsOnly: false, mode: 'cors' },
    })
    for (const name of ['Post', 'Get', 'Away']) await press(page, name)
    expect(page.seen.map(({ headers }) => [headers['x-own'], headers['x-csrf-token']])).toEqual([
      ['1', 't0ken'],
      ['1', undefined],
    ])
    await expect.poll(() => foreign.at(-1)?.['x-own']).toBe('1')
    expect(JSON.stringify(foreign)).not.toMatch(/t0ken|csrf/i)

    const byField = await open(body, { csrf: { token: 't0ken', field: 'csrf' } })
    await press(byField, 'Post')
    expect(byField.seen[0].body).toEqual({ csrf: 't0ken' })
  })

  test('js: in a question or a URL does not run, even where a CSP would let it', async () => {
    const code = 'js:window.log.push(1)'
    const ask = confirmAction('Ask', hxPost('/echo', '#out'), code)
    const page = await open(
      renderControls([
        ask,
        htmxAction('URL', hxGet(code)),
        controls.withConfirm(controls.redirectLink('Link', '/echo'), 'Leave?'),
      ]),
      { csp: '' },
    )
    await press(page, 'Ask')
    page.answer = false
    await press(page, 'Link')
    expect([page.questions, page.seen.length, await page.evaluate('log')]).toEqual([
      [`\u2060${code}`, 'Leave?'],
      1,
      [],
    ])
    expect(await page.getByText('URL').isDisabled()).toBe(true)
  })

  test('a key filter fires for its key alone', async () => {
    const page = await open(
      html`<input${attrs(hx({ post: '/echo', target: '#out', trigger: trigger('keydown', { key: ']', ctrl: true }) }))}>`,
      { csp: '' },
    )
    for (const key of [']', 'Control+a', 'Control+]']) await page.press('input', key)
    await settled(page)
    expect(page.seen).toHaveLength(1)
  })

  test.each([
    [
      'an HttpError',
      () => {
        throw new HttpError({ statusCode: 409, message: '<b>In use</b>' })
      },
      '<b>In use</b>',
    ],
    ['a crash', () => JSON.parse('{'), 'Something went wrong'],
    ['an empty 500', (_req, res) => res.status(500).end(), 'failed. (500)'],
    ['a 422', (_req, res) => res.status(422).send('<i>No</i>'), 'No'],
    ['a proxy’s page', (_req, res) => res.status(502).send('<html><body>Bad</body></html>'), 'failed. (502)'],
    ['JSON', (_req, res) => res.status(400).json({ text: '<img src=x>' }), 'failed. (400)'],
    ['a cut connection', (req) => req.socket.destroy(), 'failed.'],
  ])('a delete that fails with %s keeps its row and shows the error', async (_what, handler, text) => {
    const remove = { ...withSwap(htmxAction('Delete', hxDelete('/row', '#row')), 'delete'), pushUrl: '/gone' }
    const page = await open(html`<div id="row">Row ${renderControl(remove)}</div>`, {
      routes: (app) => app.delete('/row', handler),
    })
    await press(page, 'Delete')
    await textOf(page, '#error-status').toContain(text)
    await textOf(page, '#row').toBe('Row Delete')
    expect(page.url()).not.toContain('gone')
  })

  test('a 422 replaces its form, and a retarget of the app’s own is obeyed', async () => {
    const routes = (app) =>
      app
        .post('/form', (_req, res) => res.status(422).send('<p id="again">Fix it</p>'))
        .post('/own', (_req, res) =>
          res
            .status(400)
            .set(htmxHeaders({ retarget: '#out', reswap: 'innerHTML' }))
            .send('Here'),
        )
    const page = await open(
      [
        html`<form hx-post="/form" hx-swap="outerHTML"><button>Save</button></form>`,
        button('Own', { post: '/own' }),
      ],
      { routes },
    )
    await press(page, 'Save')
    await press(page, 'Own')
    await textOf(page, 'form, #again, #out').toBe('Fix it|Here')
  })

  test('Retry repeats the request with its swap, and clears the error', async () => {
    let calls = 0
    const routes = (app) =>
      app.get('/flaky', (_req, res) => (calls++ ? res.send('<p id="new">Fresh</p>') : JSON.parse('{')))
    const page = await open(button('Load', { get: '/flaky', target: '#out', swap: 'outerHTML' }), { routes })
    await press(page, 'Load')
    await press(page, 'Retry')
    await textOf(page, '#out, body > #new').toBe('Fresh')
    await textOf(page, '#error-status').toBe('')
  })

  test('response headers steer both versions', async () => {
    const routes = (app) =>
      app
        .post('/events', (_req, res) =>
          res.set(htmxHeaders({ trigger: { 'saved é': { name: '地' }, list: [1] } })).send(''),
        )
        .post('/go', (_req, res) =>
          res.set(htmxHeaders({ location: { path: '/echo?f=a,b', target: '#out' } })).end(),
        )
    const script =
      "lw.on('saved é', ({ detail }) => log.push(detail.name)); lw.on('list', ({ detail }) => log.push(detail.value))"
    const page = await open(
      [button('Events', { post: '/events', swap: 'none' }), button('Go', { post: '/go' })],
      { routes, script },
    )
    await press(page, 'Events')
    await press(page, 'Go')
    await textOf(page, '#out').toBe('answer 1')
    expect([await page.evaluate('log'), page.seen[0].query]).toEqual([['地', [1]], { f: 'a,b' }])
  })

  test('authorize holds requests, asks once, and survives a failed token', async () => {
    const script = `window.fail = false
      lw.authorize(async () => { await new Promise((done) => setTimeout(done, 30)); if (fail) throw new Error('no'); return { Authorization: 'Bearer 1' } })
      lw.on('authorizeError', ({ element, detail }) => log.push([element.textContent, detail.error.message]))`
    const act = { ...confirmAction('Act', hxPost('/echo', '#out'), 'Sure?'), pushUrl: '/?done' }
    const page = await open([html`<i hx-get="/echo" hx-trigger="load"></i>`, renderControl(act)], { script })
    await textOf(page, 'i').toBe('answer 1')
    await page.evaluate('fail = true')
    await press(page, 'Act')
    expect([await page.evaluate('log'), page.seen.length]).toEqual([[['Act', 'no']], 1])
    await page.evaluate('fail = false')
    await press(page, 'Act')
    await textOf(page, '#out').toBe('answer 2')
    expect([page.questions, page.seen.map(({ headers }) => headers.authorization)]).toEqual([
      ['Sure?', 'Sure?'],
      ['Bearer 1', 'Bearer 1'],
    ])
    await page.goBack()
    await expect.poll(() => page.seen.pages).toEqual([undefined, 'Bearer 1'])
  })

  test('on, onLoad, ajax, fire and process are the same on both', async () => {
    const script = `for (const name of ['beforeRequest', 'afterRequest', 'afterSwap', 'responseError']) lw.on(name, ({ element, status }) => log.push([name, element.id, status].join(' ')))
      window.loaded = []; lw.onLoad((element) => loaded.push(element.tagName))`
    const routes = (app) => app.get('/two', (_req, res) => res.send('<b>1</b><u>2</u>'))
    const page = await open(
      html`<div id="a" hx-get="/two" hx-trigger="poke"></div><div id="b" hx-get="/missing" hx-trigger="poke"></div>`,
      { routes, script },
    )
    for (const id of ['#a', '#b']) {
      await page.evaluate((selector) => lw.fire(selector, 'poke'), id)
      await settled(page)
    }
    expect(await page.evaluate('log')).toEqual([
      'beforeRequest a 0',
      'afterRequest a 200',
      'afterSwap a 200',
      'beforeRequest b 0',
      'afterRequest b 404',
      'responseError b 404',
    ])
    expect((await page.evaluate('loaded')).slice(0, 3)).toEqual(['BODY', 'B', 'U'])

    await page.evaluate(() => lw.ajax({ method: 'post', url: '/echo', target: '#out', vals: { n: [1, 2] } }))
    await page.evaluate(() => lw.ajax({ url: '/echo' }))
    await textOf(page, '#out').toBe('answer 1')
    expect(page.seen[0].body).toEqual({ n: ['1', '2'] })
    for (const request of [{ url: 'js:1' }, { url: '/echo', target: '#nowhere' }]) {
      await expect(page.evaluate((given) => lw.ajax(given), request)).rejects.toThrow('linkweave:')
    }
    await page.evaluate(() => {
      document.querySelector('#out').setAttribute('hx-get', '/echo')
      lw.process('#out')
    })
    await page.click('#out')
    await textOf(page, '#out').toBe('answer 3')
  })

  test('arrow keys on tabs follow the writing direction', async () => {
    const items = ['A', 'B', 'C'].map((label) => ({ label, href: '/echo' }))
    const page = await open(html`<div dir="rtl">${renderTabs(controls.tabConfig('t', '#out', items))}</div>`)
    await page.getByRole('tab').first().press('ArrowLeft')
    await focusOf(page).toBe('B')
  })
})
