// What only the SvelteKit example shows: a page's `load` runs again only if it read something that changed.
import assert from 'node:assert/strict'
import { assertSameDocument, markDocument } from './document.mjs'

async function checkNextRecord(page, origin) {
  await page.goto(`${origin}/books/2`, { waitUntil: 'networkidle' })
  await markDocument(page)
  await page.getByRole('link', { name: 'The first book' }).click()
  await page.locator('[aria-current="page"]', { hasText: 'Emma' }).waitFor()
  assert.equal(await page.locator('h1').innerText(), 'Emma', 'The page kept the last record.')
  await assertSameDocument(page)
}

/** Checks the running app, and says what it saw. */
export async function checkSvelteKit(browser, origin) {
  const page = await browser.newPage()
  await checkNextRecord(page, origin).finally(() => page.close())
  return ['record to record']
}
