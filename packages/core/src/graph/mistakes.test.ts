import { expect, test } from 'vitest'
import { createRegistry, rel } from '../index.js'
import { copyOf, errorsOf, hrefs } from '../testing/sites.js'

test('a root that only redirects is refused as a parent', () => {
  const site = createRegistry({ home: { path: '/catalog' } })
  expect(() => site.page('/a', { parent: '/' })).toThrow('Pass "/catalog"')
  expect(() => site.link('/a', 'up', '/')).toThrow('Pass "/catalog"')
  expect(() => site.menuLink('/', '/a')).toThrow('Pass "/catalog"')
  expect(site.sitemap()).toEqual([])
})

test('a root that is declared beside home is in the menu, with its children', () => {
  const site = createRegistry({ home: { path: '/catalog' } })
  site.hub('/', 'Welcome', [rel('/a')])
  site.page('/b', { parent: '/' })
  site.menuLink('/', '/b?new')
  for (const one of [site, copyOf(site)])
    expect(hrefs(one.menu('/catalog')[0].children)).toEqual(['/a', '/b', '/b?new'])
})

test('a section cannot make a heading of its page', () => {
  const site = createRegistry()
  site.page('/about')
  expect(() => site.page('/about#team', { linked: false })).toThrow('always linked')
  expect(hrefs(site.menu('/'))).toEqual(['/about'])
})

test.each(['/tasks?owner=:id', '/tasks?a=1&owner={id}#top'])('a menu link to %s is refused', (href) => {
  expect(() => createRegistry().menuLink('/people/:id', href)).toThrow('not filled in')
})

test.each([
  ['/a/{id:int}', ':id'],
  ['/a/{id:[0-9]+}/b', ':id'],
  ['/a{/:id}', ':id'],
  ['/a/{*rest}', '*rest'],
  ['/a/{rest...}', '*rest'],
])('%s raises an error that says to write %s', (path, fix) => {
  const site = createRegistry()
  const errors = errorsOf(site)
  site.page(path)
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining(`write ${fix}.`)])
})

test('params and plain braces raise no error', () => {
  const site = createRegistry()
  const errors = errorsOf(site)
  for (const path of ['/a/{id}', '/b/{rest*}', '/c/{1}', '/d?q={a:1}', '/e/%7Bid:int}']) site.page(path)
  expect(errors).toEqual([])
})

test('brackets in a parent or a menu link raise an error', () => {
  const site = createRegistry()
  const errors = errorsOf(site)
  site.page('/a', { parent: '/b/[id]' })
  site.menuLink('/c/[id]', '/d/[id]')
  expect(errors.map(({ path }) => path)).toEqual(['/b/[id]', '/c/[id]', '/d/[id]'])
})
