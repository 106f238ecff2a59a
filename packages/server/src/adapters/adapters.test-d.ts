import Hapi from '@hapi/hapi'
import { createRegistry, type View } from '@linkweave/core'
import { navigation as forExpress } from '@linkweave/server/express'
import { navigation as forFastify, routesOf } from '@linkweave/server/fastify'
import { withNavigation } from '@linkweave/server/fetch'
import * as forHapi from '@linkweave/server/hapi'
import { navigation as forHono } from '@linkweave/server/hono'
import * as forKoa from '@linkweave/server/koa'
import { navigation as forSvelteKit, type PageEvent } from '@linkweave/server/sveltekit'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'
import { expectTypeOf, test } from 'vitest'

const site = createRegistry<{ user: string | undefined }>()

test('the view and the request are typed in each framework', () => {
  express()
    .use(forExpress(site, { context: (req) => ({ user: req.get('x-user') }) }))
    .get('/', (_req, res) => void expectTypeOf(res.locals.nav).toEqualTypeOf<View>())
  forExpress(site, { context: (_req, res) => ({ user: res.locals.user }) })
  forFastify(site, { context: (_request, reply) => ({ user: reply.request.id }) })
  const app = Fastify()
  app.register(forFastify(site, { context: async (request) => ({ user: request.id }) }))
  app.get('/', (request) => void expectTypeOf(request.nav).toEqualTypeOf<View>())
  routesOf(app)
  new Hono().use(forHono(site, { context: (c) => ({ user: c.req.header('x-user') }) })).get('/', (c) => {
    expectTypeOf(c.get('nav')).toEqualTypeOf<View>()
    return c.text('')
  })
})

test('and in Koa, hapi and SvelteKit', () => {
  new Koa()
    .use(forKoa.errorHandler({ site }))
    .use(forKoa.navigation(site, { context: (ctx) => ({ user: ctx.get('x-user') }) }))
    .use((ctx) => {
      expectTypeOf(ctx.state.nav).toEqualTypeOf<View>()
      return forKoa.respond(ctx, {})
    })
  const server = Hapi.server()
  server.register(forHapi.navigation(site, { context: (request) => ({ user: request.info.id }) }))
  server.ext('onPreResponse', forHapi.errorHandler({ site }))
  server.route({
    method: 'GET',
    path: '/',
    handler(request, h) {
      expectTypeOf(request.app.nav).toEqualTypeOf<View>()
      return forHapi.respond(h, {})
    },
  })
  type Event = PageEvent & { params: object }
  type Handle = (input: {
    event: Event
    resolve(event: Event, options?: object): Promise<Response>
  }) => Promise<Response>
  expectTypeOf(forSvelteKit(site)).toExtend<Handle>()
})

test('a fetch handler’s further arguments are typed by the handler or by context', () => {
  type Env = { user: string }
  type Worker = (request: Request, env: Env) => Promise<Response>
  const named = withNavigation(site, (_request, _nav, env: Env) => new Response(env.user), {
    context: (_request, env) => env,
  })
  const unnamed = withNavigation(site, () => new Response(), { context: (_request, env: Env) => env })
  const handler = (_request: Request, _nav: View, env: Env): Response => new Response(env.user)
  const context = (request: Request): Env => ({ user: request.url })
  expectTypeOf(withNavigation(site, handler, { context })).toEqualTypeOf<Worker>()
  expectTypeOf(withNavigation(site, handler, { context: () => undefined })).toEqualTypeOf<Worker>()
  expectTypeOf(named).toEqualTypeOf<Worker>()
  expectTypeOf(unnamed).toEqualTypeOf<Worker>()
})

test('context must be the registry’s', () => {
  // @ts-expect-error: user is a string
  forExpress(site, { context: () => ({ user: 1 }) })
})
