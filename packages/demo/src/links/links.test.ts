import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { crawl } from '../../../cli/src/crawl/crawl.js'
import { inBrowser, onBothVersions, openPage, press, textOf } from '../../../client/src/testing/browser.js'
import { startCluster } from '../../../store/src/testing/cluster.js'
import { startDemo } from '../testing/demo.js'

onBothVersions((htmx) => {
  test('a link is refused, added, shown on its page, and removed', async () => {
    const { origin } = await startDemo({ htmx })
    const page = await openPage(`${origin}/admin/links`)
    const headerOfInventory = async () => (await fetch(`${origin}/inventory`)).headers.get('link')
    await page.getByLabel('From page').fill('/inventory')
    await page.getByLabel('To page or URL').fill('javascript:alert(1)')
    await press(page, 'Submit')
    await textOf(page, '[role=alert]').toContain('would run as a script')
    await page.getByLabel('To page or URL').fill('/contacts')
    await press(page, 'Submit')
    expect(await headerOfInventory()).toContain('</contacts>; rel="related"; title="Contacts"')
    await press(page, 'Remove')
    await textOf(page, 'main').toContain('No link is stored yet.')
    expect(await headerOfInventory()).not.toContain('contacts')
  })
})

inBrowser('the inspector', () => {
  test('is searched and clicked, and explains a typed URL', async () => {
    const page = await openPage(`${(await startDemo()).origin}/_graph`)
    await page.getByRole('searchbox').fill('audit')
    await page.keyboard.press('Enter')
    await textOf(page, '#trail').toBe('Home › Admin › Audit log')
    await page.locator('[data-page="/inventory"]').click()
    await textOf(page, 'pre').toContain('</warehouses>; rel="related"')
    await page.getByRole('searchbox').fill('/contacts/7/edit')
    await page.keyboard.press('Enter')
    await textOf(page, '#trail').toBe('Home › Contacts › 7 › Edit')
    expect(await page.locator('.chosen').getAttribute('data-page')).toBe('/contacts/:id/edit')
  })
})

test('a crawl from home reaches the site and finds nothing wrong', async () => {
  const { pages, issues } = await crawl(
    (await startDemo()).origin,
    { maxPages: 100, concurrency: 4, seconds: 30 },
    () => {},
  )
  expect([pages > 30, issues]).toEqual([true, []])
})

test.skipIf(!process.env.PG_CTL)('two demos on one Postgres share their links', async () => {
  const cluster = await startCluster()
  onTestFinished(cluster.remove)
  const linksDatabaseUrl = cluster.newDatabase()
  const [first, second] = [await startDemo({ linksDatabaseUrl }), await startDemo({ linksDatabaseUrl })]
  await fetch(`${first.origin}/admin/links`, {
    method: 'POST',
    body: new URLSearchParams({ source: '/inventory', rel: 'help', href: '/sitemap' }),
  })
  await expect.poll(() => second.site.linksFor('/inventory', 'help')).toHaveLength(1)
})

test('a stored link outlasts a restart, even one that leads nowhere', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'linkweave-demo-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const database = join(folder, 'demo.db')
  const body = new URLSearchParams({ source: '/inventory', rel: 'help', href: '/nowhere' })
  await fetch(`${(await startDemo({ database })).origin}/admin/links`, { method: 'POST', body })
  expect((await startDemo({ database })).site.linksFor('/inventory', 'help')).toHaveLength(1)
})
