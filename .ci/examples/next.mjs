// What only the Next example shows: its own proxy, a layout's slot, prefetches and a static page.
import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { assertSameDocument, markDocument } from './document.mjs'

const BOOK = 'Pride & <Prejudice>'
const SIGNED_IN = { cookie: 'user=ada' }

async function checkProxy(origin) {
  const get = (path, headers) => fetch(origin + path, { headers, redirect: 'manual' })
  const redirectOf = ({ status, headers }) => [status, headers.get('location')]
  assert.deepEqual(redirectOf(await get('/account')), [307, '/'])
  const account = await get('/account', SIGNED_IN)
  assert.match(await account.text(), /Your account/)
  assert.match(account.headers.get('set-cookie'), /^seen=yes/)
  assert.equal((await get('/icon.svg', SIGNED_IN)).headers.get('set-cookie'), null, 'the matcher')
  const moved = await get('/titles/1?a=b', SIGNED_IN)
  assert.deepEqual(redirectOf(moved), [308, '/books/1?a=b'])
  assert.match(moved.headers.get('set-cookie'), /^seen=yes/)
  for (const path of ['/nowhere', '/titles/3']) assert.equal((await get(path)).status, 404)

  // The page must need no header of the proxy's, which a visitor could send too.
  const chosen = await get('/books/1', { 'x-page-url': `${origin}/books/2` })
  assert.doesNotMatch(await chosen.text(), /Prejudice/)

  const shared = await get('/books', SIGNED_IN)
  assert.match(shared.headers.get('cache-control'), /s-maxage/)
  assert.doesNotMatch(`${shared.headers.get('link')}${await shared.text()}`, /Account|\/account/)
}

const shownOn = async (page) => ({
  title: await page.title(),
  trail: await page.locator('nav[aria-label="Breadcrumb"] li').allInnerTexts(),
  menu: await page.locator('nav[aria-label="Main"] a').allInnerTexts(),
  active: await page.locator('nav[aria-label="Main"] [aria-current="true"]').allInnerTexts(),
})

async function checkVisit(page, origin, output) {
  let read = 0
  async function newLoads() {
    // The server's output comes by another way than its answers.
    await sleep(150)
    const text = output().slice(read)
    read += text.length
    return [...text.matchAll(/Loading book (.*)\./g)].map(([, id]) => id)
  }
  await page.context().addCookies([{ name: 'user', value: 'ada', url: origin }])
  await newLoads()
  const isPrefetch = (response) =>
    response.url().includes('/books/2') && response.request().headers()['next-router-prefetch'] !== undefined
  await Promise.all([page.waitForResponse(isPrefetch), page.goto(`${origin}/books`)])
  // Next asks for a page's route first, and for its head after that.
  await sleep(1000)
  assert.deepEqual(await newLoads(), [], 'the loads of prefetches')

  const menu = ['Account', 'Books']
  const visits = [
    { title: 'Emma', trail: ['Home', 'Books', 'Emma'], menu, active: ['Books'], loads: ['1'] },
    { title: 'Account', trail: ['Home', 'Account'], menu, active: ['Account'], loads: [] },
    { title: 'Home', trail: ['Home'], menu, active: [], loads: [] },
    { link: 'Featured', title: BOOK, trail: ['Home', 'Books', BOOK], menu, active: ['Books'], loads: ['2'] },
    { title: 'Books', trail: ['Home', 'Books'], menu: ['Books'], active: ['Books'], loads: [] },
  ]
  await markDocument(page)
  const urls = []
  for (const { link, loads, ...expected } of visits) {
    await page
      .getByRole('link', { name: link ?? expected.title })
      .first()
      .click()
    await page.locator('[aria-current="page"]', { hasText: expected.title }).waitFor()
    await page.waitForFunction((title) => document.title === title, expected.title)
    assert.deepEqual(await shownOn(page), expected)
    assert.deepEqual(await newLoads(), loads, `the loads of a click to ${expected.title}`)
    urls.push(page.url())
  }
  await assertSameDocument(page)
  for (const [index, { link: _, loads, ...expected }] of visits.entries()) {
    await page.goto(urls[index])
    await page.waitForFunction(() => document.title)
    assert.deepEqual(await shownOn(page), expected)
    assert.deepEqual(await newLoads(), loads, `the loads of ${urls[index]}`)
  }

  // The page and the slot must read an escaped param alike.
  await fetch(`${origin}/books/${encodeURIComponent('é %41/?')}`).then((response) => response.text())
  assert.deepEqual(await newLoads(), ['é %41/?'])
}

/** Checks the running example, and names what it saw. `output` gives what the server has printed. */
export async function checkNext(browser, origin, output) {
  await checkProxy(origin)
  const page = await browser.newPage()
  await checkVisit(page, origin, output).finally(() => page.close())
  return ['own proxy', 'former URL', 'static page', 'menu', 'title', 'loads']
}
