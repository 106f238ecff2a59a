import { expect, test } from 'vitest'
import { inBrowser, openPage, settled, violationsOf } from '../../client/src/testing/browser.js'
import { startDemo } from './testing/demo.js'

const PATTERN_PAGES = [
  '/admin/users/1',
  '/catalog/fasteners',
  '/products/hex-bolt-m8',
  '/contacts/1',
  '/contacts/1/edit',
  '/contacts?paging=more',
  '/de/admin',
  '/no/such/page',
]

inBrowser('every page', () => {
  test.each([
    ['in light', { colorScheme: 'light' }],
    ['in dark', { colorScheme: 'dark' }],
    ['on a phone', { viewport: { width: 320, height: 700 } }],
  ])('passes axe and fits its width %s', { timeout: 180_000 }, async (_how, options) => {
    const { origin, site } = await startDemo()
    const page = await openPage(origin, options)
    await page.context().addCookies([{ name: 'role', value: 'admin', url: origin }])
    const paths = Object.keys(site.allLinks()).concat(site.sitemap().map(({ path }) => path))
    const faults = []
    for (const path of new Set(['/', ...paths.filter((one) => !one.includes('/:')), ...PATTERN_PAGES])) {
      await page.goto(origin + path)
      await settled(page)
      faults.push(...(await violationsOf(page)).map((violation) => `${path}: ${violation}`))
      const opener = page
        .locator('[data-lw-menu], [data-lw-disclosure] > summary, [commandfor][data-lw-modal]')
        .first()
      if (await opener.count()) {
        await opener.press('Enter')
        faults.push(...(await violationsOf(page)).map((violation) => `${path}, opened: ${violation}`))
      }
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
        faults.push(`${path}: scrolls sideways`)
      // Tab does not scroll to a link that is partly in view.
      const cut = await page
        .locator('.side a')
        .evaluateAll(
          (links) => links.filter((link) => link.getBoundingClientRect().right > innerWidth).length,
        )
      if (cut) faults.push(`${path}: ${cut} links of the menu are cut off`)
    }
    expect(faults).toEqual([])
  })
})
