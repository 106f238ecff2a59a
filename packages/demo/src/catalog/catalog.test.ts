import { expect, test } from 'vitest'
import { onBothVersions, openPage, press, textOf } from '../../../client/src/testing/browser.js'
import { startDemo } from '../testing/demo.js'

const textAt = async (url) => (await fetch(url)).text()
const send = (url, method, fields) =>
  fetch(url, { method, body: new URLSearchParams(fields), headers: { accept: 'text/html' } })

onBothVersions((htmx) => {
  test('a category is added and moved, and the menu and the sitemap follow', async () => {
    const { origin } = await startDemo({ htmx })
    const page = await openPage(`${origin}/catalog/fasteners`)
    const moveInto = async (label) => {
      await page.getByLabel('Move into').selectOption({ label })
      await press(page.locator('#move'), 'Submit')
    }
    await page.getByLabel('Name').fill('Pins & <clips>')
    await press(page.locator('#add'), 'Submit')
    await textOf(page, '.side [aria-current]').toBe('Catalogue|Hardware|Fasteners|Pins & <clips>')
    expect(page.url()).toBe(`${origin}/catalog/pins-clips`)
    expect(await textAt(`${origin}/sitemap.xml`)).toContain(`<loc>${origin}/de/catalog/pins-clips<`)

    await press(page, 'Fasteners')
    await moveInto('Pins & <clips>')
    await textOf(page, '#move').toContain('Fasteners cannot move into a category that lies inside it.')
    await textOf(page, '.side [aria-current]').toBe('Catalogue|Hardware|Fasteners')
    await moveInto('Drives')
    await textOf(page, '.side [aria-current]').toBe('Catalogue|Drives|Fasteners')

    await press(page, 'Sitemap')
    await textOf(page, 'main li:has(> [href="/catalog/drives"]) a').toMatch(/Fasteners.*Hex bolt M8.*Pins/)
    await textOf(page, 'main li:has(> [href="/catalog/hardware"]) a').toBe('Hardware')
  })
})

test('a move is refused at any depth below the category, and one to the top is taken', async () => {
  const { origin, site } = await startDemo()
  const trail = () => site.at('/catalog/bolts').breadcrumbs.map(({ label }) => label)
  for (const into of ['hardware', 'fasteners', 'bolts', 'none'])
    expect((await send(`${origin}/catalog/hardware`, 'PUT', { into })).status, into).toBe(422)
  expect(trail()).toEqual(['Home', 'Catalogue', 'Hardware', 'Fasteners', 'Bolts'])
  await fetch(`${origin}/catalog/bolts`, {
    method: 'PUT',
    body: new URLSearchParams({ into: '' }),
    redirect: 'manual',
  })
  expect(trail()).toEqual(['Home', 'Catalogue', 'Bolts'])
})

test.each([
  ['BOLTS', 'Another category is at /catalog/bolts.'],
  ['../..', 'needs a letter or a digit'],
  ['a\0b', 'control characters'],
])('the name %j is refused', async (name, message) => {
  const response = await send(`${(await startDemo()).origin}/catalog`, 'POST', { name })
  expect([response.status, await response.text()]).toEqual([422, expect.stringContaining(message)])
})

test('a category that is added in German opens in German, in any script', async () => {
  const { origin } = await startDemo()
  const response = await send(`${origin}/de/catalog`, 'POST', { name: 'Öl 油' })
  expect(decodeURI(response.url)).toBe(`${origin}/de/catalog/öl-油`)
  expect(await response.text()).toContain('<h1>Öl 油</h1>')
})
