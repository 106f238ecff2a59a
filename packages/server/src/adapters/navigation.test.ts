import { createRegistry, rel } from '@linkweave/core'
import { parseLinkHeader } from '@linkweave/linkheader'
import { describe, expect, test } from 'vitest'
import { allAdapters, rawGet } from '../testing/servers.js'

function adminSite() {
  const site = createRegistry()
  site.hub('/admin', 'Admin', [rel('/admin/users', 'Users')])
  return site
}
const UP = '</admin>; rel="up"; title="Admin"'

describe.each(Object.entries(allAdapters))('%s', (_name, serve) => {
  test('gives the handler the view and the response its header', async () => {
    const response = await fetch(`${await serve(adminSite())}/admin/users?page=2`)
    expect(response.headers.get('link')).toBe(UP)
    expect((await response.json()).breadcrumbs.map((crumb) => crumb.label)).toEqual([
      'Home',
      'Admin',
      'Users',
    ])
  })

  test.each([
    ['HEAD', 200, UP],
    ['GET', 206, UP],
    ['POST', 200, null],
    ['GET', 302, null],
    ['GET', 304, null],
    ['GET', 404, null],
    ['GET', 500, null],
  ])('%s answered with %i', async (method, status, link) => {
    const origin = await serve(adminSite(), {}, () => ({ status }))
    expect((await fetch(`${origin}/admin/users`, { method, redirect: 'manual' })).headers.get('link')).toBe(
      link,
    )
  })

  test("puts its links after the app's own", async () => {
    const origin = await serve(adminSite(), {}, () => ({ headers: { Link: '</a.css>; rel="preload"' } }))
    expect((await fetch(`${origin}/admin/users`)).headers.get('link')).toBe(`</a.css>; rel="preload", ${UP}`)
  })

  test('sees a write made while it serves', async () => {
    const site = adminSite()
    const origin = await serve(site)
    await fetch(`${origin}/admin/users`)
    site.link('/admin/users', 'help', '/help')
    expect((await fetch(`${origin}/admin/users`)).headers.get('link')).toBe(
      `${UP}, </help>; rel="help"; title="Help"`,
    )
  })

  test('carries any title', async () => {
    const site = createRegistry()
    const title = '地図 "x", <y>\r\nSet-Cookie: a=b'
    site.hub('/地図', title, [rel('/地図/a')])
    const response = await fetch(`${await serve(site)}/地図/a`)
    expect(parseLinkHeader(response.headers.get('link'))).toEqual([
      { rel: 'up', href: '/%E5%9C%B0%E5%9B%B3', title },
    ])
    expect(response.headers.has('set-cookie')).toBe(false)
  })

  test('stays within its budget and drops up last', async () => {
    const site = adminSite()
    site.hub(
      '/admin/users',
      'Users',
      Array.from({ length: 500 }, (_, n) => rel(`/u/${n}`)),
    )
    const linkAt = async (options) =>
      (await fetch(`${await serve(site, options)}/admin/users`)).headers.get('link')
    const full = await linkAt({})
    expect(full.length).toBeGreaterThan(2000)
    expect(full.length).toBeLessThanOrEqual(2048)
    expect(await linkAt({ maxHeaderBytes: 40 })).toBe(UP)
    expect(await linkAt({ maxHeaderBytes: 20 })).toBe('</admin>; rel="up"')
    expect(await linkAt({ maxHeaderBytes: 0 })).toBeNull()
  })

  test.each([
    '//example.org/x',
    '/\\example.org/x',
    '/a/../..//example.org/x',
    '/%E0%A4%A/x',
    `/${'x/'.repeat(3000)}`,
  ])('makes no link to another host, and no 500, of hostile URL %#', async (path) => {
    const response = await rawGet(await serve(adminSite()), path)
    expect(response.statusCode).toBeLessThan(500)
    for (const { href } of parseLinkHeader(response.headers.link)) expect(href).toMatch(/^\/(?![/\\])/)
  })

  test('refuses anything but a registry', async () => {
    await expect(async () => serve({})).rejects.toThrow('createRegistry()')
  })
})
