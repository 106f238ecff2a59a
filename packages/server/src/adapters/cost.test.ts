import { once } from 'node:events'
import { createServer, request as httpRequest } from 'node:http'
import { connect as connectHttp2, createServer as createHttp2Server } from 'node:http2'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { createRegistry } from '@linkweave/core'
import { createAdapter } from '@linkweave/server/adapter'
import { navigation } from '@linkweave/server/express'
import express from 'express'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { departureOf } from '../kit/node/index.js'
import { allAdapters, headerOf, listen } from '../testing/servers.js'

const until = (check) => vi.waitFor(check, { timeout: 4000, interval: 5 })
// Long enough for a closed connection to be noticed on loopback.
const settle = () => sleep(40)

function shop() {
  const site = createRegistry()
  const loads = []
  const product = site.page('/products/:id', {
    visible: ({ context }) => context !== 'stranger',
    load: async ({ params }) => loads.push(params.id) && { name: 'Sencha' },
    title: ({ data }) => data.name,
  })
  return { site, loads, product }
}

/** A site whose reports load until `finish` is called. Each load leaves its signal in `signals`. */
function reports() {
  const site = createRegistry({ timeoutMs: 20_000 })
  site.on('error', () => {})
  const signals = []
  let finish = () => {}
  const finished = new Promise((resolve) => {
    finish = () => resolve({})
  })
  site.page('/reports/:id', { load: ({ signal }) => signals.push(signal) && finished })
  onTestFinished(finish)
  return { site, signals, finish }
}

const POST = { method: 'POST', headers: { 'content-type': 'text/plain' } }
const send = (origin, options, body) =>
  httpRequest(`${origin}/reports/1`, { agent: false, ...options })
    .on('error', () => {})
    .end(body)

describe.each(Object.entries(allAdapters))('%s', (_name, serve) => {
  test('loads nothing ahead for OPTIONS, or for a file that is no page', async () => {
    const { site, loads } = shop()
    const origin = await serve(site, {}, () => ({ body: 'done' }))
    expect(await (await fetch(`${origin}/products/1`, { method: 'OPTIONS' })).text()).toBe('done')
    expect(await (await fetch(`${origin}/products/2/photo.jpg`)).text()).toBe('done')
    await fetch(`${origin}/products/3`)
    expect(loads).toEqual(['3'])
  })

  test.each([
    ['GET', '/products/7/invoice.pdf'],
    ['OPTIONS', '/products/7'],
  ])('gives the handler of %s %s its record, behind the guards', async (method, path) => {
    const { site, loads, product } = shop()
    const options = { context: (request) => headerOf(request, 'x-user') }
    const origin = await serve(site, options, async ({ nav }) => ({
      body: (await product.dataOf(nav))?.name ?? 'nothing',
    }))
    const ask = async (user) => (await fetch(origin + path, { method, headers: { 'x-user': user } })).text()
    expect([await ask('stranger'), ...loads]).toEqual(['nothing'])
    expect([await ask('ann'), ...loads]).toEqual(['Sencha', '7'])
  })

  test.each([
    [undefined, true],
    [{ run: 'guards' }, false],
  ])('resolveNav(%j) decides whether the trail of a file is loaded', async (more, isLoaded) => {
    const origin = await serve(shop().site, {}, async ({ again }) => ({
      body: JSON.stringify((await again(more)).breadcrumbs),
    }))
    const trail = await (await fetch(`${origin}/products/7/invoice.pdf`)).text()
    expect(trail.includes('Sencha')).toBe(isLoaded)
  })

  test('fires the signal when the client leaves', async () => {
    const { site, signals } = reports()
    const request = send(await serve(site))
    await until(() => expect(signals).toHaveLength(1))
    expect(signals[0].aborted).toBe(false)
    request.destroy()
    await until(() => expect(signals[0].aborted).toBe(true))
  })

  test('gives a signal that has fired if the client left earlier', async () => {
    const { site, signals } = reports()
    const context = () => {
      request.destroy()
      return settle()
    }
    const request = send(await serve(site, { context }))
    await until(() => expect(signals[0]?.aborted).toBe(true))
  })

  test('does not fire the signal for a request that is answered', async () => {
    const { site, signals, finish } = reports()
    const request = send(await serve(site), POST, 'a=1')
    await until(() => expect(signals).toHaveLength(1))
    await settle()
    finish()
    const [response] = await once(request, 'response')
    await once(response.resume(), 'close')
    await settle()
    expect([response.statusCode, signals[0].aborted]).toEqual([200, false])
  })
})

describe("on Node's responses", () => {
  const handlerOf = (site) => {
    const middleware = navigation(site)
    return (req, res) => middleware(req, res, () => res.end())
  }

  test('a body that has been read is no departure, and hides none', async () => {
    const { site, signals } = reports()
    const app = express().use(express.text({ type: () => true }), handlerOf(site))
    const request = send(await listen(createServer(app)), POST, 'a=1')
    await until(() => expect(signals).toHaveLength(1))
    await settle()
    expect(signals[0].aborted).toBe(false)
    request.destroy()
    await until(() => expect(signals[0].aborted).toBe(true))
  })

  test('a request that waits behind another on its connection hears of it too', async () => {
    const { site, signals } = reports()
    const { port } = new URL(await listen(createServer(handlerOf(site))))
    const socket = connect(port, '127.0.0.1')
    socket.write('GET /reports/1 HTTP/1.1\r\nHost: localhost\r\n\r\n'.repeat(2))
    await until(() => expect(signals).toHaveLength(2))
    socket.destroy()
    await until(() => expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]))
  })

  test('a connection that closes after its response is no departure, whenever that is asked', async () => {
    const signals = []
    const server = createServer((_req, res) => {
      signals.push(departureOf(res))
      res.end().once('close', () => signals.push(departureOf(res)))
    })
    send(await listen(server))
    await until(() => expect(signals).toHaveLength(2))
    await settle()
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, false])
  })

  test('nothing listens for a function that does not read its signal', async () => {
    const middleware = navigation(shop().site)
    const server = createServer((req, res) => {
      const count = () => req.listenerCount('close') + res.listenerCount('close')
      const before = count()
      middleware(req, res, () => res.end(`${res.locals.nav.breadcrumbs.at(-1).label} ${count() - before}`))
    })
    expect(await (await fetch(`${await listen(server)}/products/7`)).text()).toBe('Sencha 0')
  })

  test.each(['GET', 'HEAD'])('over HTTP/2, only a cancelled %s fires its signal', async (method) => {
    const { site, signals, finish } = reports()
    const server = createHttp2Server(handlerOf(site))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const session = connectHttp2(`http://127.0.0.1:${server.address().port}`)
    onTestFinished(() => {
      session.destroy()
      server.close()
    })
    const [cancelled, answered] = [1, 2].map((id) =>
      session.request({ ':method': method, ':path': `/reports/${id}` }).resume(),
    )
    await until(() => expect(signals).toHaveLength(2))
    cancelled.destroy()
    await until(() => expect(signals[0].aborted).toBe(true))
    finish()
    await once(answered, 'close')
    await settle()
    expect(signals[1].aborted).toBe(false)
  })
})

describe('createAdapter', () => {
  const line = { method: 'GET', url: '/reports/1' }

  test.each([
    ['the line', (signal) => [{}, { ...line, signal }]],
    ['a fetch Request', (signal) => [new Request('http://localhost/reports/1', { signal }), line]],
  ])('takes the signal from %s', async (_name, argumentsFor) => {
    const { site, signals } = reports()
    const client = new AbortController()
    void createAdapter(site).open(...argumentsFor(client.signal))
    await until(() => expect(signals[0]?.aborted).toBe(false))
    client.abort()
    expect(signals[0].aborted).toBe(true)
  })

  test('loads nothing for OPTIONS, and leaves alone a signal that no function reads', async () => {
    const { site, loads } = shop()
    const get = vi.fn()
    for (const method of ['OPTIONS', 'GET'])
      await createAdapter(site).open(
        {},
        Object.defineProperty({ method, url: '/products/7' }, 'signal', { get }),
      )
    expect(loads).toEqual(['7'])
    expect(get).not.toHaveBeenCalled()
  })
})
