// Installs the packed library into a copy of each app in packages/examples, builds it, and visits it in Chromium.
// Usage: node .ci/check-examples.mjs [name...]. LINKWEAVE_TARBALL names a tarball that is packed already.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { chromium } from 'playwright-core'
import findRealParts from '../scripts/real-parts.mjs'
import { freePort } from '../scripts/tools.mjs'
import { assertSameDocument, markDocument } from './examples/document.mjs'
import { checkNext } from './examples/next.mjs'
import { checkNuxt, checkNuxtFiles } from './examples/nuxt.mjs'
import * as reactRouter from './examples/react-router.mjs'
import { checkSvelteKit } from './examples/sveltekit.mjs'
import { checkLoading } from './loading.mjs'

const EXAMPLES = 'packages/examples'
const NAVIGATES_ON_CLIENT = ['next', 'sveltekit']
const BOOK = 'Pride & <Prejudice>'
// Every app serves the same small site.
const PAGES = [
  { path: '/books', trail: ['Home', 'Books'], up: '/' },
  { path: '/books/1', trail: ['Home', 'Books', 'Emma'], up: '/books' },
  { path: '/books/2', trail: ['Home', 'Books', BOOK], up: '/books' },
]

const known = readdirSync(EXAMPLES, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name)
const names = process.argv.length > 2 ? [...new Set(process.argv.slice(2))] : known
assert.ok(names.length > 0, `${EXAMPLES} has no app.`)
for (const name of names)
  assert.ok(known.includes(name), `No example "${name}". Name any of: ${known.join(', ')}.`)
// Only Chromium is needed here, so the other parts may be missing.
delete process.env.REQUIRE_REAL_PARTS
findRealParts()
assert.ok(process.env.CHROMIUM, 'Install Chromium, or set CHROMIUM to its path.')

const scratch = mkdtempSync(join(tmpdir(), 'linkweave-examples-'))
const env = {
  ...process.env,
  PATH: [join(scratch, 'runtime/node_modules/.bin'), process.env.PATH].join(delimiter),
  HOST: '127.0.0.1',
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  npm_config_update_notifier: 'false',
}

const running = new Set()
process.on('exit', () => {
  for (const job of running) job.stop()
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })
})
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1))

/** Starts npm in a process group of its own, so that stopping it also stops the server that it started. */
function startNpm(cwd, args, moreEnv) {
  const options = { cwd, env: { ...env, ...moreEnv }, detached: true, stdio: ['ignore', 'pipe', 'pipe'] }
  const child = spawn('npm', args, options)
  const job = {
    output: '',
    ended: once(child, 'close').finally(() => running.delete(job)),
    stop() {
      try {
        process.kill(-child.pid, 'SIGKILL')
      } catch (error) {
        if (error.code !== 'ESRCH') throw error
      }
    },
  }
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (job.output += chunk))
  running.add(job)
  return job
}

async function npm(cwd, ...args) {
  const job = startNpm(cwd, args)
  const timer = setTimeout(job.stop, 600_000)
  const [status] = await job.ended.finally(() => clearTimeout(timer))
  if (status !== 0) throw new Error(`npm ${args.join(' ')} failed or ran for ten minutes:\n${job.output}`)
}

const install = (cwd, ...args) => npm(cwd, 'install', '--no-audit', '--no-fund', '--no-package-lock', ...args)

async function whileServing(folder, check) {
  const PORT = await freePort()
  const origin = `http://127.0.0.1:${PORT}`
  const job = startNpm(folder, ['start'], { PORT })
  try {
    // Each server prints its address when it is ready.
    for (let waited = 0; !job.output.includes(`:${PORT}`); waited += 100) {
      assert.ok(running.has(job) && waited < 60_000, 'The server did not start.')
      await sleep(100)
    }
    await check(origin, () => job.output)
  } catch (cause) {
    throw new Error(`The server's output:\n${job.output}`, { cause })
  } finally {
    job.stop()
    await job.ended
  }
}

const crumbsOf = (page) => page.locator('nav[aria-label="Breadcrumb"] li')

async function checkTrail(page, { path, trail, up }) {
  assert.deepEqual(await crumbsOf(page).allInnerTexts(), trail, `the trail of ${path}`)
  assert.equal(await crumbsOf(page).locator('a').last().getAttribute('href'), up)
}

function checkSitemap(xml) {
  const listed = [...xml.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url)
  const expected = ['/', ...PAGES.map(({ path }) => path)].map((path) => `https://example.org${path}`)
  assert.deepEqual(listed.sort(), expected)
}

async function checkResponses(page, origin) {
  for (const expected of PAGES) {
    const response = await page.goto(origin + expected.path)
    assert.equal(response.status(), 200)
    await checkTrail(page, expected)
    // Frameworks add preload links of their own.
    const ups = (await response.headerValue('link'))?.match(/<[^>]*>; rel="up"[^,]*/g)
    assert.deepEqual(ups, [`<${expected.up}>; rel="up"; title="${expected.trail.at(-2)}"`])
  }
  assert.equal((await fetch(`${origin}/books/3`)).status, 404)
  const sitemap = await fetch(`${origin}/sitemap.xml`)
  assert.equal(sitemap.status, 200)
  assert.match(sitemap.headers.get('content-type'), /^application\/xml/)
  checkSitemap(await sitemap.text())
}

async function checkClicks(page, origin) {
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  await page.goto(`${origin}/books`, { waitUntil: 'networkidle' })
  await markDocument(page)
  for (const expected of [PAGES[2], PAGES[0], PAGES[1]]) {
    const name = expected.trail.at(-1)
    await page.getByRole('link', { name }).first().click()
    await crumbsOf(page).locator('[aria-current]', { hasText: name }).waitFor()
    await checkTrail(page, expected)
  }
  await assertSameDocument(page)
  assert.deepEqual(faults, [])
}

async function checkStaticBuild(page, folder) {
  await npm(folder, 'run', 'build:static')
  const read = (path) => readFileSync(join(folder, 'static', path), 'utf8')
  for (const expected of PAGES) {
    await page.setContent(read(`${expected.path}.html`))
    await checkTrail(page, expected)
  }
  checkSitemap(read('sitemap.xml'))
}

async function checkExample(name, folder, browser) {
  await npm(folder, 'run', 'build', '--if-present')
  const seen = ['trail', 'Link header', 'sitemap']
  const withoutScripts = await browser.newPage({ javaScriptEnabled: false })
  await whileServing(folder, async (origin, output) => {
    await checkResponses(withoutScripts, origin)
    if (name === 'nuxt') seen.push(...(await checkNuxt(browser, origin)))
    if (name === 'react-router') seen.push(...(await reactRouter.checkServer(browser, origin)))
    if (name === 'next') seen.push(...(await checkNext(browser, origin, output)))
    if (name === 'sveltekit') seen.push(...(await checkSvelteKit(browser, origin)))
    if (!NAVIGATES_ON_CLIENT.includes(name)) return
    const page = await browser.newPage()
    await checkClicks(page, origin).finally(() => page.close())
    seen.push('clicks')
  })
  const linkweave = (...args) => npm(folder, 'exec', '--no', '--', 'linkweave', ...args)
  if (name === 'react-router') seen.push(...(await reactRouter.checkCommands(folder, linkweave)))
  if (name === 'nuxt') seen.push(...(await checkNuxtFiles(folder, linkweave)))
  if (name === 'astro') {
    await checkStaticBuild(withoutScripts, folder)
    seen.push('static build')
  }
  if (await checkLoading(name, folder, env)) seen.push('command line')
  return seen
}

async function pack() {
  await npm('.', 'pack', '--pack-destination', scratch)
  return join(
    scratch,
    readdirSync(scratch).find((file) => file.endsWith('.tgz')),
  )
}

const tarball = resolve(process.env.LINKWEAVE_TARBALL ?? (await pack()))
// Most of these frameworks need a newer Node than the library does.
mkdirSync(join(scratch, 'runtime'))
writeFileSync(join(scratch, 'runtime/package.json'), '{ "private": true }')
await install(join(scratch, 'runtime'), '--ignore-scripts=false', 'node@24')

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
})
const waiting = [...names]
async function work() {
  while (waiting.length > 0) {
    const name = waiting.shift()
    const folder = join(scratch, name)
    try {
      cpSync(join(EXAMPLES, name), folder, {
        recursive: true,
        filter: (path) => !path.endsWith('node_modules'),
      })
      await install(folder, '--ignore-scripts', tarball)
      console.log(`${name}: ${(await checkExample(name, folder, browser)).join(', ')}`)
    } catch (error) {
      console.error(`${name} failed.`, error)
      process.exitCode = 1
    }
  }
}
// Two at a time, so that one builds while the other waits for the registry.
await Promise.all([work(), work()])
await browser.close()
