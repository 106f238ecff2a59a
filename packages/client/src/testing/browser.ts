import { source as axeSource } from 'axe-core'
import { chromium } from 'playwright-core'
import { afterAll, describe, expect, onTestFinished } from 'vitest'

let launching: ReturnType<typeof chromium.launch> | undefined
afterAll(async () => (await launching)?.close())

/** `describe`, for tests that need Chromium. */
export const inBrowser = describe.skipIf(!process.env.CHROMIUM)

/** Runs the same tests on htmx 2 and on htmx 4. */
export function onBothVersions(tests) {
  for (const version of ['2', '4']) inBrowser(`htmx ${version}`, () => tests(version))
}

/**
 * Opens a page, and fails the test on any uncaught error or CSP violation in it. `page.questions` collects
 * confirm dialogs, which get `page.answer`.
 */
export async function openPage(url, contextOptions = {}) {
  launching ??= chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ['--disable-background-networking'],
  })
  const context = await (await launching).newContext(contextOptions)
  context.setDefaultTimeout(10_000)
  const page = Object.assign(await context.newPage(), { questions: [], answer: true })
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
  )
  page.on('dialog', (dialog) => {
    page.questions.push(dialog.message())
    return page.answer ? dialog.accept() : dialog.dismiss()
  })
  onTestFinished(async () => {
    await context.close()
    expect(faults).toEqual([])
  })
  await page.goto(url)
  await settled(page)
  return page
}

/** Waits until htmx has wired up what it last swapped in. */
export async function settled(page) {
  const busy = '.htmx-request, .htmx-added, .htmx-settling, .htmx-swapping'
  await page.waitForLoadState()
  await page.waitForTimeout(40)
  await expect.poll(() => page.locator(busy).count()).toBe(0)
}

/** Clicks the button or link with exactly this name, and waits for what follows. */
export async function press(scope, name) {
  const exactly = { name, exact: true }
  const control = scope
    .getByRole('button', exactly)
    .or(scope.getByRole('link', exactly))
    .or(scope.getByRole('menuitem', exactly))
  await control.first().click()
  await settled(control.page())
}

/** `expect` for the visible text of what a selector finds, polled. */
export const textOf = (scope, selector) =>
  expect.poll(async () => (await scope.locator(selector).allInnerTexts()).join('|').trim())

/** `expect` for the name of the element in focus, polled. */
export const focusOf = (page) =>
  expect.poll(() =>
    page.evaluate(() => (document.activeElement.ariaLabel ?? document.activeElement.textContent).trim()),
  )

/** What axe finds wrong with the page as it is now. */
export async function violationsOf(page) {
  await page.evaluate(axeSource)
  const { violations } = await page.evaluate(() => window.axe.run())
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 150)}`))
}
