import { createRegistry } from '@linkweave/core'
import { declarePages, page, routesOf } from '@linkweave/server/hono'
import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { toPatterns } from './patterns.js'

test('in Hono a param’s name is its whole segment', () => {
  const site = createRegistry()
  const app = new Hono()
    .get('/posts/:post-id', page({ title: ({ params }) => `Post ${params.post_id}` }), (c) => c.text(''))
    .get('/tags/:tag-id{[0-9]+}/:sub-id?', (c) => c.text(''))
  declarePages(site, app)
  expect(site.at('/posts/7').title).toBe('Post 7')
  expect(routesOf(app)).toEqual(['/posts/:post_id', '/tags/:tag_id', '/tags/:tag_id/:sub_id'])
})

test('a quoted name of Express 5 or Koa is one param', () => {
  expect(toPatterns('/posts/:"post-id"/*"the rest"')).toEqual(['/posts/:post_id/*the_rest'])
})
