import { expect, test } from 'vitest'
import { inBrowser, openPage, press, settled, violationsOf } from '../../client/src/testing/browser.js'
import { startDemo } from './testing/demo.js'

const styleOf = (locator, property, pseudo) =>
  locator.first().evaluate((node, [name, part]) => getComputedStyle(node, part)[name], [property, pseudo])

// Not every animation: daisyUI has one that follows the scroll position, and never ends.
const faded = (page) =>
  page.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .filter((one) => one instanceof CSSTransition)
        .map(({ finished }) => finished),
    ),
  )

inBrowser('every component', () => {
  test.each(['Default', 'Bootstrap', 'daisyUI'])(
    'is finished and passes axe in %s',
    { timeout: 120_000 },
    async (theme) => {
      const { origin } = await startDemo()
      const page = await openPage(`${origin}/components/all`, { reducedMotion: 'reduce' })
      await press(page, theme)
      await page.locator('[aria-current=true]', { hasText: theme }).waitFor()
      await settled(page)

      const differ = async (one, other, property) =>
        expect(await styleOf(page.locator(one), property)).not.toBe(
          await styleOf(page.locator(other), property),
        )
      await differ('.side [aria-current=page]', '.side a:not([aria-current])', 'backgroundColor')
      await differ('[name=email]', '[name=notes]', 'borderColor')
      expect(await styleOf(page.locator('[aria-sort] a'), 'content', '::after')).toContain('↑')

      await press(page, 'Actions')
      expect(await styleOf(page.getByRole('menu'), 'boxShadow')).not.toBe('none')
      await page
        .locator('details')
        .first()
        .evaluate((details) => details.setAttribute('open', ''))
      expect(await violationsOf(page)).toEqual([])
      await page.keyboard.press('Escape')

      await press(page, 'Open a dialog')
      const top = async (name) =>
        (await page.getByRole('dialog').getByRole('button', { name }).boundingBox()).y
      expect(await top('Close')).toBeLessThan((await top('Cancel')) - 50)
      await faded(page)
      expect(await violationsOf(page)).toEqual([])

      await page.emulateMedia({ colorScheme: 'dark' })
      await page.setViewportSize({ width: 360, height: 700 })
      await page.reload()
      await page.evaluate(() => {
        Object.assign(document.documentElement.dataset, { bsTheme: 'dark', theme: 'dark' })
      })
      await faded(page)
      expect(await violationsOf(page)).toEqual([])
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360)
    },
  )
})

inBrowser('on a phone', () => {
  test.each(['default', 'bootstrap', 'daisyui'])(
    "the nav bar's lists open within the screen in %s",
    async (theme) => {
      const { origin } = await startDemo()
      const page = await openPage(origin, { reducedMotion: 'reduce', viewport: { width: 320, height: 640 } })
      await page.context().addCookies([{ name: 'theme', value: theme, url: origin }])
      await page.goto(`${origin}/components/nav-bar`)
      for (const label of ['Contacts', 'Catalogue', 'More']) {
        await page.press(`summary:has-text("${label}")`, 'Enter')
        const { x, y, width, height } = await page.locator('details[open] > ul').boundingBox()
        expect([label, x >= 0 && x + width <= 320, y >= 0 && y + height <= 640]).toEqual([label, true, true])
      }
    },
  )
})

test('fragments and errors come in the theme, and an unknown theme is the default', async () => {
  const { origin } = await startDemo()
  const get = async (path, theme) =>
    (await fetch(origin + path, { headers: { cookie: `theme=${theme}`, 'HX-Request': 'true' } })).text()
  expect(await get('/contacts/1/nothing', 'bootstrap')).toContain('alert-danger')
  expect(await get('/components/tables', 'daisyui')).toContain('join-item')
  expect(await get('/components/tables', 'other')).toContain('class="lw-page-link"')
})
