import { expect, test } from 'vitest'
import { onBothVersions, openPage, press, textOf } from '../../client/src/testing/browser.js'
import { startDemo } from './testing/demo.js'

onBothVersions((htmx) => {
  test('links and forms stay in one document, until the inspector', async () => {
    const page = await openPage((await startDemo({ htmx })).origin)
    await page.evaluate(() => Object.assign(window, { isFirstDocument: true }) && null)

    await press(page, 'Components')
    await press(page, 'Async token')
    await textOf(page, '.side [aria-current=page]').toBe('Async token')
    await press(page, 'Close the month')
    await textOf(page, '#token-result').toContain('The token came')

    await press(page, 'Admin')
    await textOf(page, 'h1').toBe('Admin')
    await press(page, 'View as admin')
    await press(page, 'Deutsch')
    await expect.poll(() => page.title()).toBe('Verwaltung · linkweave')
    expect(await page.locator('html').getAttribute('lang')).toBe('de')
    await textOf(page, '.top > form:last-child').toBe('View as guest')
    expect(await page.evaluate(() => window.isFirstDocument)).toBe(true)

    await page.getByRole('link', { name: 'Graph', exact: true }).click()
    await page.waitForURL('**/_graph')
    expect(await page.evaluate(() => window.isFirstDocument)).toBeUndefined()
  })
})
