import Hapi from '@hapi/hapi'
import Router from '@koa/router'
import { createRegistry } from '@linkweave/core'
import * as forExpress from '@linkweave/server/express'
import * as forFastify from '@linkweave/server/fastify'
import * as forHapi from '@linkweave/server/hapi'
import * as forHono from '@linkweave/server/hono'
import * as forKoa from '@linkweave/server/koa'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { expect, test } from 'vitest'

const handler = () => 'x'
const OPTIONS = { strict: true, basePath: '/app', i18n: { languages: { en: '/', de: '/de' } } }
const ROUTES = [
  ['post', '/app/de/logout'],
  ['get', '/app/users/export'],
  ['options', '/app/users/:id'],
]

function withRoutes(app) {
  for (const [method, path] of ROUTES) app[method](path, handler)
  return app
}

const walking = (adapter, create) => (site, book) =>
  adapter.declarePages(site, withRoutes(create()).get('/app/books/:id', book, handler))

const APPS = [
  ['Express', forExpress, walking(forExpress, express)],
  ['Hono', forHono, walking(forHono, () => new Hono())],
  ['Koa', forKoa, walking(forKoa, () => new Router())],
  [
    'Fastify',
    forFastify,
    (site, page) =>
      withRoutes(Fastify().register(forFastify.navigation(site)))
        .get('/app/books/:id', { config: { page } }, handler)
        .ready(),
  ],
  [
    'hapi',
    forHapi,
    async (site, page) => {
      const server = Hapi.server()
      await server.register(forHapi.navigation(site))
      server.route(ROUTES.map(([method, path]) => ({ method, path: path.replace(':id', '{id}'), handler })))
      server.route({ method: 'GET', path: '/app/books/{id}', handler, options: { app: { page } } })
    },
  ],
]

test.each(APPS)(
  '%s tells the registry its other routes, and gives a page its href',
  async (_name, adapter, declare) => {
    const site = createRegistry(OPTIONS)
    site.page('/people/:id', { formerly: ['/users/:id'] })
    const book = adapter.page({ title: 'Book' })
    expect(() => book.href({ id: 7 })).toThrow('never declared')
    await declare(site, book)
    expect([book.href({ id: 7 }, { tab: 'a' }), site.href('/logout')]).toEqual([
      '/app/books/7?tab=a',
      '/app/logout',
    ])
    expect(() => site.href('/logotu')).toThrow('leads to no page')
    expect(['export', '7'].map((id) => site.at(`/app/users/${id}`).movedTo)).toEqual([
      undefined,
      '/app/people/7',
    ])
    expect(await book.dataOf(site.at('/app/books/7'))).toBeUndefined()
  },
)

test('a page at several paths has no one href, unless they are its languages', () => {
  const [help, about] = [forExpress.page(), forExpress.page()]
  const app = express().get(['/app/help', '/app/faq'], help).get(['/app/about', '/app/de/about'], about)
  forExpress.declarePages(createRegistry(OPTIONS), app)
  expect(() => help.href()).toThrow('several paths: /help, /faq')
  expect(about.href()).toBe('/app/about')
})

test.each(APPS)(
  '%s takes page(false) for a route that check need not ask about',
  async (_name, adapter, declare) => {
    const site = createRegistry(OPTIONS)
    const download = adapter.page(false)
    await declare(site, download)
    expect(site.at('/app/books/7').known).toBe(false)
    expect(download.href({ id: 7 }, { as: 'pdf' })).toBe('/app/books/7?as=pdf')
    const issues = site.validateAgainstRoutes(['/app/books/:id', '/app/users/export'])
    expect(issues.map(({ kind, path }) => [kind, path])).toEqual([['missing_route', '/users/export']])
  },
)

test('page(false) on a 404 handler excuses no other route, and beside a page it is refused', () => {
  const site = createRegistry()
  forExpress.declarePages(site, express().get('/report', handler).get('/*rest', forExpress.page(false)))
  expect(site.validateAgainstRoutes(['/report']).map(({ path }) => path)).toEqual(['/report'])
  const both = express().get('/books', forExpress.page(), forExpress.page(false))
  expect(() => forExpress.declarePages(site, both)).toThrow('both a page and page(false)')
})
