// Tells navigation on the client from a load of a whole page, which loses the mark.
import assert from 'node:assert/strict'

/** Marks the document that a page has now. */
export const markDocument = (page) => page.evaluate(() => Object.assign(window, { isFirstDocument: true }))

/** Fails unless the page still has the marked document. */
export async function assertSameDocument(page) {
  assert.ok(await page.evaluate(() => window.isFirstDocument), 'A click loaded a whole new page.')
}
