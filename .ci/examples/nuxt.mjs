// What the Nuxt app must do beyond the small site that every example serves.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { assertSameDocument, markDocument } from './document.mjs'

const BOOK = 'Pride & <Prejudice>'
const ANN = { headers: { cookie: 'user=ann' } }

const click = (page, name) => page.getByRole('link', { name }).first().click()

async function checkView(page, trail, menu) {
  const crumbs = page.locator('nav[aria-label="Breadcrumb"] li')
  await crumbs.locator('[aria-current]', { hasText: trail.at(-1) }).waitFor()
  assert.deepEqual(await crumbs.allInnerTexts(), trail)
  await page.waitForFunction((title) => document.title === title, trail.at(-1))
  const items = await page
    .locator('nav[aria-label="Main"] a')
    .evaluateAll((links) => links.map((a) => a.textContent.trim() + (a.matches('.active') ? '*' : '')))
  assert.equal(items.join(' '), menu)
}

async function open(page, url) {
  await page.goto(url)
  await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
  await markDocument(page)
}

async function checkClicks(page, origin, loads) {
  const faults = []
  const asked = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => /hydration/i.test(message.text()) && faults.push(message.text()))
  page.on('request', (request) => request.url().endsWith('_linkweave') && asked.push(request.url()))
  await page.context().addCookies([{ name: 'user', value: 'ann', url: origin }])
  await open(page, `${origin}/books`)
  await checkView(page, ['Home', 'Books'], 'Books* News Account Staff')
  await page.getByRole('link', { name: 'Emma' }).hover()
  await page.waitForLoadState('networkidle')
  assert.deepEqual([asked, await loads()], [[], []], 'Hydration or a prefetch asked for a view.')

  await click(page, 'Emma')
  await checkView(page, ['Home', 'Books', 'Emma'], 'Books* News Account Staff')
  assert.deepEqual(await loads(), ['1'])
  await click(page, 'Staff')
  await checkView(page, ['Home', 'Staff'], 'Books News Account Staff*')
  await page.goBack()
  await checkView(page, ['Home', 'Books', 'Emma'], 'Books* News Account Staff')
  await click(page, 'Books')
  await loads()
  await click(page, 'The latest')
  await checkView(page, ['Home', 'Books', BOOK], 'Books* News Account Staff')
  assert.deepEqual(await loads(), ['2'], 'A load ran for the URL that route middleware turned away.')
  await click(page, 'Books')
  await click(page, 'What is new')
  await checkView(page, ['Home', 'News'], 'Books News* Account')
  assert.equal(page.url(), `${origin}/news?from=list#top`)
  await click(page, 'Books')
  await checkView(page, ['Home', 'Books'], 'Books* News Account Staff')

  await page.context().clearCookies()
  await page.evaluate(() => {
    const router = window.useNuxtApp().$router
    return router.replace({ ...router.currentRoute.value, force: true })
  })
  await checkView(page, ['Home', 'Books'], 'Books* News Account')
  await assertSameDocument(page)
  await click(page, 'Account')
  await page.waitForURL(`${origin}/?sign-in`)
  await open(page, `${origin}/books`)
  // No page matches this former URL, so Nuxt leaves it to the browser.
  await click(page, 'An old link')
  await checkView(page, ['Home', 'Books', 'Emma'], 'Books* News Account')
  assert.equal(page.url(), `${origin}/books/1?from=list#top`)
  assert.deepEqual(faults, [])
}

async function checkAnswers(origin, loads) {
  const get = (path, options) => fetch(origin + path, { redirect: 'manual', ...options })
  const lifetimes = ({ headers }) => [headers.get('cache-control'), headers.get('cdn-cache-control')]
  const view = await get('/books/1?_linkweave', ANN)
  assert.deepEqual(lifetimes(view), ['no-store', null])
  const page = await get('/books/1', ANN)
  assert.deepEqual(lifetimes(page), ['private, no-cache', null])
  for (const answer of [view, page]) assert.doesNotMatch(await answer.text(), /trade secret/)
  assert.equal(lifetimes(await get('/books/1'))[1], 'max-age=60')
  assert.doesNotMatch(await (await get('/books?_linkweave')).text(), /staff/i)
  assert.equal((await get('/staff')).status, 404)

  // Ann is the first to ask, so it is her request that fills Nitro's cache.
  for (const options of [ANN, {}]) assert.doesNotMatch(await (await get('/news', options)).text(), /staff/i)
  assert.deepEqual(lifetimes(await get('/news?_linkweave', ANN)), ['no-store', null])
  await loads()
  await get('/books/_payload.json')
  assert.deepEqual(await loads(), [], 'A prefetched payload ran a load.')

  const moved = await get('/titles/1?a=b')
  assert.deepEqual([moved.status, moved.headers.get('location')], [308, '/books/1?a=b'])
  await loads()
}

function checkBundle(folder) {
  const assets = join(folder, '.output/public/_nuxt')
  const scripts = readdirSync(assets).filter((name) => name.endsWith('.js'))
  const code = scripts.map((name) => readFileSync(join(assets, name), 'utf8')).join('')
  assert.match(code, /_linkweave/)
  assert.doesNotMatch(code, /trade secret|LinkweaveError|\[Immer\]/)
}

/** Checks the running app, and says what it saw. */
export async function checkNuxt(browser, origin) {
  const loads = async () => (await fetch(`${origin}/api/loads`)).json()
  await checkAnswers(origin, loads)
  const page = await browser.newPage()
  await checkClicks(page, origin, loads).finally(() => page.close())
  return ['clicks', 'middleware', 'prefetches', 'caches', 'former URLs']
}

/** Checks the built files and the command line. `linkweave` rejects with the output of a command that fails. */
export async function checkNuxtFiles(folder, linkweave) {
  checkBundle(folder)
  const check = () => linkweave('check', 'server/site.js', '--routes', 'app/pages', '--strict')
  await check()
  rmSync(join(folder, 'server/site.js'))
  await linkweave('init', 'app/pages', '-o', 'server/site.js')
  assert.match(readFileSync(join(folder, 'server/site.js'), 'utf8'), /site\.page\('\/books\/:id'/)
  rmSync(join(folder, 'app/pages/news.vue'))
  await assert.rejects(check(), /\/news/)
  return ['bundle', 'init', 'check']
}
