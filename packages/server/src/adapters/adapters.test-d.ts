import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { createRegistry, type View } from 'linkweave'
import { navigation as forExpress } from 'linkweave/express'
import { navigation as forFastify, routesOf } from 'linkweave/fastify'
import { navigation as forHono } from 'linkweave/hono'
import { expectTypeOf, test } from 'vitest'

const site = createRegistry<{ user: string | undefined }>()

test('the view and the request are typed in each framework', () => {
  express()
    .use(forExpress(site, { context: (req) => ({ user: req.get('x-user') }) }))
    .get('/', (_req, res) => void expectTypeOf(res.locals.nav).toEqualTypeOf<View>())
  const app = Fastify()
  app.register(forFastify(site, { context: async (request) => ({ user: request.id }) }))
  app.get('/', (request) => void expectTypeOf(request.nav).toEqualTypeOf<View>())
  routesOf(app)
  new Hono().use(forHono(site, { context: (c) => ({ user: c.req.header('x-user') }) })).get('/', (c) => {
    expectTypeOf(c.get('nav')).toEqualTypeOf<View>()
    return c.text('')
  })
})

test('context must be the registry’s', () => {
  // @ts-expect-error: user is a string
  forExpress(site, { context: () => ({ user: 1 }) })
})
