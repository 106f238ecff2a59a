// What the React Router app must do beyond the small site that every example serves.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { assertSameDocument, markDocument } from './document.mjs'

const BOOK = 'Pride & <Prejudice>'
const ADMIN = { cookie: 'user=admin' }

async function checkView(page, trail, menu) {
  const crumbs = page.locator('nav[aria-label="Breadcrumb"] li')
  await crumbs.locator('[aria-current]', { hasText: trail.at(-1) }).waitFor()
  assert.deepEqual(await crumbs.allInnerTexts(), trail)
  assert.equal(await page.title(), trail.at(-1))
  const items = await page
    .locator('nav[aria-label="Main"] a')
    .evaluateAll((links) => links.map((link) => link.textContent + (link.ariaCurrent ? '*' : '')))
  assert.deepEqual(items.sort(), menu)
}

async function rename(page, title) {
  await page.getByLabel('Title').fill(title)
  await page.getByRole('button', { name: 'Rename' }).click()
}

async function checkClicks(page, origin, queries) {
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  const click = (name) => page.getByRole('link', { name }).first().click()
  await page.context().addCookies([{ name: 'user', value: 'admin', url: origin }])
  await page.goto(origin, { waitUntil: 'networkidle' })
  await markDocument(page)

  await click('An old link')
  await checkView(page, ['Home', 'Books', 'Emma'], ['Admin', 'Books*'])
  assert.equal(page.url(), `${origin}/books/1`)
  await rename(page, 'Persuasion')
  await checkView(page, ['Home', 'Books', 'Persuasion'], ['Admin', 'Books*'])

  await click('Books')
  await checkView(page, ['Home', 'Books'], ['Admin', 'Books*'])
  await queries()
  // This click comes with no hover, and so with no prefetch.
  await page.getByRole('link', { name: 'Persuasion' }).dispatchEvent('click')
  await checkView(page, ['Home', 'Books', 'Persuasion'], ['Admin', 'Books*'])
  assert.deepEqual(await queries(), ['1'], 'a click loads its record once')
  await page.goBack()
  const prefetched = page.waitForResponse(/\/books\/2\.data/)
  await page.getByRole('link', { name: BOOK }).hover()
  await prefetched
  assert.deepEqual(await queries(), ['2'], 'a prefetch loads only what its page does')
  await click(BOOK)
  await checkView(page, ['Home', 'Books', BOOK], ['Admin', 'Books*'])

  await click('Admin')
  await checkView(page, ['Home', 'Admin'], ['Admin*', 'Books'])
  await page.getByRole('button', { name: 'Clear a title' }).click()
  await page.getByText('Not renamed').waitFor()
  await checkView(page, ['Home', 'Books', BOOK], ['Admin', 'Books*'])
  await page.goBack()
  await checkView(page, ['Home', 'Admin'], ['Admin*', 'Books'])
  await assertSameDocument(page)
  assert.deepEqual(faults, [])
}

async function checkWithoutScripts(page, origin, queries) {
  await queries()
  await page.goto(`${origin}/books/1`)
  await checkView(page, ['Home', 'Books', 'Persuasion'], ['Books*'])
  assert.deepEqual(await queries(), ['1'], 'a page loads its record once')
  await rename(page, 'Emma')
  await checkView(page, ['Home', 'Books', 'Emma'], ['Books*'])
  assert.deepEqual(await queries(), ['1', '1'], 'once before the action, and once for all loaders after it')
}

async function checkHeaders(origin) {
  const get = (path, headers) => fetch(origin + path, { headers, redirect: 'manual' })
  const moved = await get('/novels/2?tab=notes')
  assert.deepEqual([moved.status, moved.headers.get('location')], [308, '/books/2?tab=notes'])
  assert.equal((await get('/nowhere')).status, 404)
  assert.equal((await get('/admin')).headers.get('location'), '/')
  assert.equal((await get('/admin', ADMIN)).headers.get('x-frame-options'), 'DENY')
  for (const path of ['/books', '/books.data']) {
    const [anyone, admin] = [await get(path), await get(path, ADMIN)]
    assert.match(anyone.headers.get('cache-control'), /^public/)
    assert.doesNotMatch(await anyone.text(), /Admin/)
    assert.equal(admin.headers.get('cache-control'), 'private, no-cache')
    assert.match(await admin.text(), /Admin/)
  }
}

/** Visits the running app. */
export async function checkServer(browser, origin) {
  const queries = async () => (await fetch(`${origin}/queries`)).json()
  await checkHeaders(origin)
  const page = await browser.newPage()
  await checkClicks(page, origin, queries).finally(() => page.close())
  const plain = await browser.newPage({ javaScriptEnabled: false })
  await checkWithoutScripts(plain, origin, queries).finally(() => plain.close())
  return ['clicks', 'actions', 'prefetch', 'middleware', 'former URLs', 'shared caches']
}

/** Runs the command line in the app's folder. `linkweave` rejects with the output of a command that fails. */
export async function checkCommands(folder, linkweave) {
  const routes = ['--routes', 'app/routes.js', '--strict']
  await linkweave('init', 'app/routes.js', '-o', 'app/first.js')
  const declared = readFileSync(join(folder, 'app/first.js'), 'utf8').matchAll(/^site\.page\('(.*?)'/gm)
  assert.deepEqual([...declared].map(([, path]) => path).sort(), ['/', '/admin', '/books', '/books/:id'])
  await linkweave('init', 'app/routes.js', '--at-routes', '-o', 'app/gathered.js')
  assert.doesNotMatch(readFileSync(join(folder, 'app/gathered.js'), 'utf8'), /^site\.page\(/m)
  await linkweave('check', 'app/gathered.js', ...routes)

  const config = join(folder, 'app/routes.js')
  writeFileSync(config, readFileSync(config, 'utf8').replace(/.*'books\/:id'.*/, ''))
  await assert.rejects(linkweave('check', 'app/first.js', ...routes), /\/books\/:id/)
  return ['init', 'check']
}
