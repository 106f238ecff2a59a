import { expect, test } from 'vitest'
import { createRegistry } from '../index.js'
import { hrefs } from '../testing/sites.js'

test('an entry that spells its page in other letters is active', () => {
  const site = createRegistry()
  site.page('/People')
  site.menuLink('/', '/people?team=1', { title: 'Team' })
  expect(site.menu('/People?team=1').map((item) => item.active)).toEqual([false, true])
})

test('an entry that takes its title from a missing record is left out', () => {
  const site = createRegistry()
  site.page('/posts/:id', { load: ({ params }) => (params.id === '1' ? {} : null), title: () => 'Post' })
  site.menuLink('/', '/posts/1')
  site.menuLink('/', '/posts/2')
  expect(hrefs(site.menu('/'))).toEqual(['/posts/1'])
})

test('validation takes a page() with a query for no stray menu link', () => {
  const site = createRegistry()
  site.link('/', 'related', '/work')
  site.page('/tasks?mine', { parent: '/work' })
  expect(site.validateGraph()).toEqual([])
  site.menuLink('/work', '/notes?mine')
  expect(site.validateGraph().map(({ kind }) => kind)).toEqual(['broken_up'])
})
