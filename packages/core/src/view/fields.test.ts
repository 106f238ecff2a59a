import { expect, test } from 'vitest'
import { createRegistry, rel } from '../index.js'
import { adminSite, hrefs, trail } from '../testing/sites.js'

test('a registered page has only registered crumbs; an unknown URL has one per segment', () => {
  const site = adminSite({ home: { label: 'Start' } })
  site.page('/admin/tools/logs')
  expect(trail(site.at('/admin/tools/logs').breadcrumbs)).toBe('Start(/) > Admin(/admin) > Logs')
  expect(trail(site.at('/admin/tools/x').breadcrumbs)).toBe(
    'Start(/) > Admin(/admin) > Tools(/admin/tools) > X',
  )
  expect(['/', '/admin', '/admin/tools'].map((url) => site.at(url).known)).toEqual([true, true, false])
})

test('links are up, the page’s others, then related, which alone is inherited', () => {
  const site = createRegistry()
  site.link('/a', 'related', '/help')
  site.ring('R', [rel('/a'), rel('/b')])
  site.link('/a', 'canonical', '/c')
  site.page('/a/bare')
  site.link('/a/own', 'next', '/c')
  const pairs = (url) => site.at(url).links.map((link) => `${link.rel} ${link.href}`)
  expect(pairs('/a')).toEqual(['up /', 'canonical /c', 'related /help', 'related /b'])
  for (const url of ['/a/bare', '/a/unknown'])
    expect(pairs(url)).toEqual(['up /a', 'related /help', 'related /b'])
  expect(pairs('/a/own')).toEqual(['up /a', 'next /c'])
  expect(site.at('/a').groups.map(({ name, links }) => [name, hrefs(links)])).toEqual([
    ['', ['/help']],
    ['R', ['/b']],
  ])
})

test('a static page’s view is worked out once per change, for every spelling', () => {
  const site = adminSite()
  const view = site.at('/admin')
  for (const url of ['/admin', '/ADMIN/']) expect(site.at(url)).toBe(view)
  expect(site.at('/unknown')).not.toBe(site.at('/unknown'))
  site.page('/other')
  expect(site.at('/admin')).not.toBe(view)
})

test('the fields are own and enumerable, and href is not', () => {
  expect(Object.keys(adminSite().at('/admin')).join(' ')).toBe(
    'path title params known movedTo meta language canonical hasOtherQuery canonicalBreadcrumbs indexed alternates breadcrumbs related groups links children prev next menu',
  )
})
