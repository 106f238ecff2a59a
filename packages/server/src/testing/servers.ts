// One way to describe a small app, served by each real framework on a real socket.
import { once } from 'node:events'
import { createServer, request as httpRequest } from 'node:http'
import Hapi from '@hapi/hapi'
import { createAdaptorServer } from '@hono/node-server'
import { createRegistry } from '@linkweave/core'
import * as forAstro from '@linkweave/server/astro'
import * as forExpress from '@linkweave/server/express'
import * as forFastify from '@linkweave/server/fastify'
import * as forFetch from '@linkweave/server/fetch'
import * as forHapi from '@linkweave/server/hapi'
import * as forHono from '@linkweave/server/hono'
import * as forKoa from '@linkweave/server/koa'
import * as forSvelteKit from '@linkweave/server/sveltekit'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'
import { onTestFinished } from 'vitest'

/** Listens on loopback until the test ends, and gives the origin. */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return `http://127.0.0.1:${server.address().port}`
}

/** Serves a fetch handler until the test ends, and gives the origin. */
export const listenFetch = (fetch) => listen(createAdaptorServer({ fetch, overrideGlobalObjects: false }))

/** `/orders` is related to "Secret", which only `{ admin: true }` may see. */
export function siteWithSecret() {
  const site = createRegistry()
  site.page('/secret', { visible: ({ context }) => context?.admin })
  site.link('/orders', 'related', '/secret')
  return site
}

/** Sends a request target exactly as written, which fetch would tidy. */
export async function rawGet(origin, path, headers = {}) {
  const [response] = await once(httpRequest(origin, { path, headers }).end(), 'response')
  response.resume()
  return response
}

/** A request header, from any framework's request. */
export const headerOf = (request, name) =>
  request.req?.header?.(name) ??
  request.request?.headers?.get?.(name) ??
  request.headers?.get?.(name) ??
  request.headers?.[name]

async function answer(handle, tools) {
  const given = (await handle?.(tools)) ?? {}
  // Serialising a view reads its lazy fields, and so calls the functions of other pages.
  const body = 'body' in given || given.resource ? undefined : JSON.stringify(tools.nav ?? null)
  return { status: 200, headers: {}, body, ...given }
}
const toResponse = ({ body, status, headers }) =>
  new Response(status === 304 ? null : body, { status, headers })

const onExpress =
  (express) =>
  (site, { errors, ...options } = {}, handle) => {
    const app = express()
    app.use(forExpress.navigation(site, options))
    app.use((req, res, next) => {
      const again = (more) => forExpress.resolveNav(res, more)
      const set = (status, headers) => res.status(status).set(headers)
      answer(handle, { nav: res.locals.nav, url: req.url, again, set })
        .then(({ status, headers, body, resource, options }) =>
          resource ? forExpress.respond(res, resource, options) : set(status, headers).send(body),
        )
        .catch(next)
    })
    app.use(forExpress.errorHandler(errors))
    return listen(createServer(app))
  }

// Astro and SvelteKit run only in a built app, so these stand in for them by calling the hook as they do.
const onLocals =
  (adapter, call) =>
  (site, { errors, ...options } = {}, handle) => {
    const hook = adapter.navigation(site, options)
    const onError = forFetch.errorHandler(errors)
    return listenFetch((request) => {
      const event = { request, url: new URL(request.url), locals: {}, isPrerendered: false }
      const render = async () => {
        const again = (more) => adapter.resolveNav({ ...event }, more)
        const given = await answer(handle, { nav: event.locals.nav, url: event.url.pathname, again })
        return given.resource
          ? adapter.respond({ ...event }, given.resource, given.options)
          : toResponse(given)
      }
      return call(hook, event, render).catch((error) => onError(error, request))
    })
  }

/**
 * By framework: `(site, options, handle) => origin`. `handle` gives a `body`, or a `resource` and `options` for
 * `respond`; without either, the view is sent as JSON. Outside fetch, its `set(status, headers)` acts at once.
 */
export const frameworks = {
  'Express 4': onExpress(express4),
  'Express 5': onExpress(express5),
  async Fastify(site, { errors, ...options } = {}, handle) {
    const app = Fastify().setErrorHandler(forFastify.errorHandler(errors))
    await app.register(forFastify.navigation(site, options))
    app.all('*', async (request, reply) => {
      const again = (more) => forFastify.resolveNav(reply, more)
      const set = (status, headers) => void reply.code(status).headers(headers)
      const { status, headers, body, resource, options } = await answer(handle, {
        nav: request.nav,
        url: request.url,
        again,
        set,
      })
      return resource
        ? forFastify.respond(reply, resource, options)
        : reply.code(status).headers(headers).send(body)
    })
    await app.ready()
    return listen(app.server)
  },
  Koa(site, { errors, ...options } = {}, handle) {
    const app = new Koa().use(forKoa.errorHandler(errors)).use(forKoa.navigation(site, options))
    app.use(async (ctx) => {
      const again = (more) => forKoa.resolveNav(ctx, more)
      const set = (status, headers) => {
        ctx.status = status
        ctx.set(headers)
      }
      const given = await answer(handle, { nav: ctx.state.nav, url: ctx.url, again, set })
      if (given.resource) return forKoa.respond(ctx, given.resource, given.options)
      set(given.status, given.headers)
      ctx.body = given.body
    })
    return listen(createServer(app.callback()))
  },
  async hapi(site, { errors, ...options } = {}, handle) {
    const server = Hapi.server({ debug: false })
    await server.register(forHapi.navigation(site, options))
    server.ext('onPreResponse', forHapi.errorHandler(errors))
    async function handler(request, h) {
      const again = (more) => forHapi.resolveNav(request, more)
      const set = (status, headers) => {
        request.raw.res.statusCode = status
        for (const [name, value] of Object.entries(headers)) request.raw.res.setHeader(name, value)
      }
      const given = await answer(handle, { nav: request.app.nav, url: request.path, again, set })
      if (given.resource) return forHapi.respond(h, given.resource, given.options)
      const response = h.response(given.body).code(given.status)
      for (const [name, value] of Object.entries(given.headers)) response.header(name, value)
      return response
    }
    server.route({
      method: '*',
      path: '/{rest*}',
      handler,
      options: { payload: { parse: false }, state: { parse: false } },
    })
    await server.initialize()
    return listen(server.listener)
  },
  Hono(site, { errors, ...options } = {}, handle) {
    const app = new Hono().use(forHono.navigation(site, options)).onError(forHono.errorHandler(errors))
    app.all('*', async (c) => {
      const again = (more) => forHono.resolveNav(c, more)
      const set = (status, headers) => {
        c.status(status)
        for (const [name, value] of Object.entries(headers))
          for (const one of [value].flat()) c.header(name, one, { append: true })
      }
      const given = await answer(handle, { nav: c.get('nav'), url: c.req.path, again, set })
      return given.resource ? forHono.respond(c, given.resource, given.options) : toResponse(given)
    })
    return listenFetch(app.fetch)
  },
  fetch(site, { errors, ...options } = {}, handle) {
    const handler = async (request, nav) => {
      const again = (more) => forFetch.resolveNav(request, more)
      const given = await answer(handle, { nav, url: new URL(request.url).pathname, again })
      return given.resource ? forFetch.respond(request, given.resource, given.options) : toResponse(given)
    }
    const withView = forFetch.withNavigation(site, handler, options)
    const onError = forFetch.errorHandler(errors)
    const fetch = (request) => withView(request).catch((error) => onError(error, request))
    return listenFetch(fetch)
  },
}

/** The `frameworks`, and the adapters that leave errors to their framework. */
export const allAdapters = {
  ...frameworks,
  Astro: onLocals(forAstro, (onRequest, context, next) => onRequest(context, next)),
  SvelteKit: onLocals(forSvelteKit, (handle, event, resolve) => handle({ event, resolve })),
}
