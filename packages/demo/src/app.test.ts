import { parseLinkHeader } from 'linkweave/linkheader'
import { expect, test } from 'vitest'
import { startDemo } from './testing/demo.js'

const textAt = async (url, init) => (await fetch(url, init)).text()

test('every URL of sitemap.xml is served, with each link of its header also on the page', async () => {
  const { origin } = await startDemo()
  const urls = [...(await textAt(`${origin}/sitemap.xml`)).matchAll(/<loc>(.*?)</g)].map(([, url]) => url)
  expect(urls).toContain(`${origin}/de/admin/users/42`)
  for (const url of urls) {
    const response = await fetch(url)
    const page = await response.text()
    expect(response.status, url).toBe(200)
    for (const { href } of parseLinkHeader(response.headers.get('link')))
      expect(page).toContain(`href="${href}"`)
  }
})

test('a listed title, a second language and the dashboard all show in the trail', async () => {
  const { origin } = await startDemo()
  const page = await textAt(`${origin}/de/admin/users/42?from=2`)
  expect(page).toMatch(
    /"\/de\/dashboard">Übersicht<.*"\/de\/admin\/users\?from=2">Benutzer<.*>Erika Mustermann</s,
  )
})

test('a German slug reaches its route, and each language links to the other', async () => {
  const { origin } = await startDemo()
  const german = await textAt(`${origin}/de/lager?a=1`)
  expect(german).toMatch(/<html lang="de">.*href="\/warehouses\?a=1" lang="en".*<h1>Lager<.*Rotterdam/s)
  expect(german).toContain(`hreflang="en" href="${origin}/warehouses"`)
  expect(await textAt(`${origin}/warehouses`)).toContain('href="/de/lager" lang="de"')
})

test('the role switch makes the guarded page come and go', async () => {
  const { origin } = await startDemo()
  const switched = await fetch(`${origin}/role/admin?back_to=/admin`, { method: 'POST', redirect: 'manual' })
  const headers = { cookie: switched.headers.get('set-cookie').split(';')[0] }
  expect(switched.headers.get('location')).toBe('/admin')
  expect(await textAt(`${origin}/admin`, { headers })).toContain('Audit log')
  expect(await textAt(`${origin}/admin`)).not.toContain('/admin/audit')
  expect((await fetch(`${origin}/admin/audit`)).ok).toBe(false)
})

test('a user has neighbours but no place in the menu, and links that only administrators get', async () => {
  const { origin } = await startDemo()
  const guest = await textAt(`${origin}/de/admin/users/2`)
  expect(guest).toMatch(/<a rel="prev" href="\/de\/admin\/users\/1">.*<a rel="next"/s)
  expect(guest.split('<main>')[0]).not.toMatch(/<a href="\/de\/admin\/users\/\d+" class="lw-menu/)
  expect(guest).not.toContain('/admin/audit')
  const admin = await textAt(`${origin}/de/admin/users/2`, { headers: { cookie: 'role=admin' } })
  expect(admin).toMatch(
    /"\/de\/admin\/users\/1"[^>]*>Mein Profil<.*this link: <a href="\/de\/admin\/audit">Protokoll/s,
  )
})

test('a canonical URL keeps the page number alone, and a 404 still has a language switch', async () => {
  const { origin } = await startDemo()
  expect(await textAt(`${origin}/contacts?page=2&utm_source=x`)).toContain(
    `rel="canonical" href="${origin}/contacts?page=2"`,
  )
  expect(await textAt(`${origin}/warehouses/none`)).toContain('href="/de/lager" lang="de"')
})

test('Link headers lead from home down to a category', async () => {
  const { origin } = await startDemo()
  let path = '/'
  for (const title of ['Catalogue', 'Hardware', 'Fasteners']) {
    const links = parseLinkHeader((await fetch(origin + path)).headers.get('link'))
    path = links.find((link) => link.rel === 'item' && link.title === title).href
  }
  expect(path).toBe('/catalog/fasteners')
})
