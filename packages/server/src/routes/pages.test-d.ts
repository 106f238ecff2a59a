import Hapi from '@hapi/hapi'
import Router from '@koa/router'
import { createRegistry, type PageRequest } from '@linkweave/core'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { expectTypeOf, test } from 'vitest'
import * as forExpress from './express.js'
import * as forFastify from './fastify.js'
import * as forHapi from './hapi.js'
import * as forHono from './hono.js'
import * as forKoa from './koa.js'

type Book = { name: string }
type User = { isAdmin: boolean }
declare const find: (id: string | undefined) => Promise<Book | undefined>
const site = createRegistry<User>()

test('Express: the record is typed, and the handler keeps the types of its params', () => {
  const book = forExpress.page({
    load: ({ params }) => find(params.id),
    title: ({ data }) => data.name,
    visible: ({ context }: PageRequest<User>) => context?.isAdmin,
  })
  const app = express().get('/books/:id', book, async (req, res) => {
    expectTypeOf(req.params.id).toEqualTypeOf<string>()
    expectTypeOf(await book.dataOf(res.locals.nav)).toEqualTypeOf<Book | undefined>()
  })
  forExpress.declarePages(site, app)
  forExpress.page({ parent: ({ params }) => params.id })
  // @ts-expect-error The pattern has no such param.
  forExpress.page<'/books/:id'>({ title: ({ params }) => params.slug })
  // @ts-expect-error There is no such option.
  forExpress.page({ titel: 'Books' })
  // @ts-expect-error Without `load` there is no record.
  forExpress.page({ title: 'Books' }).dataOf
})

test('Hono: an annotation types the params, and the handler keeps its types', () => {
  const book = forHono.page({ load: ({ params }) => find(params.id), title: ({ data }) => data.name })
  const app = new Hono<{ Variables: { user: User } }>()
    .get('/books/:id', book, async (c) => {
      expectTypeOf(c.req.param('id')).toEqualTypeOf<string>()
      expectTypeOf(c.get('user')).toEqualTypeOf<User>()
      expectTypeOf(await book.dataOf(site.at('/'))).toEqualTypeOf<Book | undefined>()
      return c.text('')
    })
    .get(
      '/authors/:name',
      forHono.page<'/authors/:name'>({
        title({ params }) {
          expectTypeOf(params).toEqualTypeOf<{ readonly name: string }>()
          return params.name
        },
      }),
      (c) => c.json(c.get('user').isAdmin),
    )
    .get(
      '/shelves/:id',
      forHono.page({
        load: ({ params }: PageRequest<User, '/shelves/:id'>) => find(params.id),
        title({ data, params, context }) {
          expectTypeOf(params).toEqualTypeOf<{ readonly id: string }>()
          expectTypeOf(context).toEqualTypeOf<User | undefined>()
          return data.name
        },
      }),
      (c) => c.text(c.req.param('id')),
    )
  forHono.declarePages(site, app)
})

test('Koa: the handler keeps its context', () => {
  const router = new Router().get('/books/:id', forKoa.page({ title: ({ params }) => params.id }), (ctx) => {
    ctx.body = ctx.params.id
  })
  forKoa.declarePages(site, router)
})

test('Fastify and hapi: the setting takes options, or a page with a typed record', () => {
  const book = forFastify.page({ load: ({ params }) => find(params.id), title: ({ data }) => data.name })
  expectTypeOf(book.dataOf).returns.resolves.toEqualTypeOf<Book | undefined>()
  const handler = (): string => ''
  Fastify()
    .get('/a/:id', { config: { page: { title: ({ params }) => params.id } } }, handler)
    .get('/b/:id', { config: { page: book } }, handler)
  // @ts-expect-error A title is text.
  Fastify().get('/c', { config: { page: { title: 1 } } }, handler)
  const server = Hapi.server()
  server.route({
    method: 'GET',
    path: '/a',
    handler,
    options: { app: { page: { title: ({ params }) => params.id } } },
  })
  server.route({
    method: 'GET',
    path: '/b',
    handler,
    options: { app: { page: forHapi.page({ title: 'B' }) } },
  })
  // @ts-expect-error A title is text.
  server.route({ method: 'GET', path: '/c', handler, options: { app: { page: { title: 1 } } } })
})

test('a list at a route types its records, and gives refresh', async () => {
  const list = async () => [{ params: { id: 1 }, data: { name: 'Emma' } }]
  const listed = forExpress.page({ list, maxAgeMs: 1000, title: ({ data }) => data.name })
  express().get('/books/:id', listed, async (_req, res) => {
    expectTypeOf(await listed.dataOf(res.locals.nav)).toEqualTypeOf<Book | undefined>()
  })
  expectTypeOf(listed.refresh).toEqualTypeOf<() => Promise<void>>()
  const fresh = forFastify.page({
    list,
    load: () => ({ name: 'Emma', stock: 2 }),
    title: ({ data }) => data.name,
  })
  expectTypeOf((await fresh.dataOf(site.at('/')))?.stock).toEqualTypeOf<number | undefined>()
  Fastify().get('/books/:id', { config: { page: { list, maxAgeMs: 1000 } } }, () => '')
  // @ts-expect-error: an entry needs its params.
  forHono.page({ list: () => [{ title: 'Emma' }] })
  // @ts-expect-error: only a list can be refreshed.
  forKoa.page({ load: () => 1 }).refresh()
})

test("an annotation types a page's href", () => {
  const book = forExpress.page<'/books/:id'>({ title: 'Book' })
  expectTypeOf(book.href({ id: 7 }, { tab: 'notes' })).toEqualTypeOf<string>()
  // @ts-expect-error: the param is called "id".
  book.href({ slug: 'emma' })
  forFastify.page({ load: () => 1 }).href({ id: 7 })
})
