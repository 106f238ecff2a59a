import { html, renderLoadMore, renderNavBar } from '@linkweave/html'
import { expect, test } from 'vitest'
import { pageOf, paginationControls, paginationLinks, sortableCol, sortOf, urlForPage } from './index.js'

const names = { pageParam: 'u[page]', sortParam: 'u[sort]', dirParam: 'u[dir]' }
const queryOf = (url) => Object.fromEntries(new URL(url, 'http://localhost').searchParams)

test("sorting and paging leave another list's parameters alone", () => {
  const other = { page: '2', sort: 'age', dir: 'desc' }
  const baseUrl = `/people?${new URLSearchParams(other)}&u[page]=4`
  const { sortUrl } = sortableCol({ key: 'name', label: 'Name', baseUrl, ...names })
  const sorted = { ...other, 'u[sort]': 'name', 'u[dir]': 'asc' }
  expect(queryOf(sortUrl)).toEqual(sorted)
  expect(queryOf(urlForPage({ baseUrl: sortUrl, ...names }, 3))).toEqual({ ...sorted, 'u[page]': '3' })
})

test.each([
  { 'u[sort]': 'name', 'u[dir]': 'desc', sort: 'age' },
  { u: { sort: 'name', dir: 'desc' }, sort: 'age' },
  new URLSearchParams('u[sort]=name&u[dir]=desc&sort=age'),
])('sortOf reads its own names in %o', (query) => {
  expect(sortOf(query, ['name', 'age'], names)).toEqual({ sortKey: 'name', sortDir: 'desc' })
  expect(sortOf(query, ['name', 'age'])).toEqual({ sortKey: 'age', sortDir: 'asc' })
})

const blog = pageOf({
  baseUrl: '/blog?tag=a&page=9#top',
  pagePath: '/blog/p/:page/',
  page: 2,
  perPage: 1,
  totalItems: 3,
})

test('a page path keeps the query and the fragment, and has page 1 at the base', () => {
  const [first, last] = ['/blog?tag=a#top', '/blog/p/3/?tag=a#top']
  expect(paginationLinks(blog).map(({ href }) => href)).toEqual([first, first, last, last])
  expect(paginationControls(blog).at(-1)).toMatchObject({ href: last, request: { url: last } })
})

test('rows from another URL are asked for by query', () => {
  const row = String(renderLoadMore(blog, { columns: 1, rowsUrl: '/rows' }))
  expect(row).toContain('hx-get="/rows?page=3"')
  expect(row).toContain('href="/blog/p/3/?tag=a#top"')
})

test.each([
  [{ pagePath: '/blog/:pages' }, '":page"'],
  [{ pagePath: '/blog?p=:page' }, '":page"'],
  [{ baseUrl: '/blog/p/2/?tag=a' }, 'URL of page 1'],
])('%j is refused', (change, message) => expect(() => urlForPage({ ...blog, ...change }, 1)).toThrow(message))

test("the nav bar's slot takes markup, escapes text, and is absent when empty", () => {
  const bar = (content) => String(renderNavBar({ items: [] }, { content }))
  expect(bar([html`<b>`, '<i>'])).toContain('<div class="lw-nav-content"><b>&lt;i&gt;</div>')
  expect(bar([false, null])).toBe(String(renderNavBar({ items: [] })))
})
