// The released build writes a graph JSON, a SQLite file and Postgres tables. Today's must read what it reads.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { tsImport } from 'tsx/esm/api'
import { GRAPHS, LINKS, restoreGuard, STORE_OPTIONS, URLS } from './samples.mjs'

const urlOf = (...path) => pathToFileURL(join(...path)).href
const requireIn = (...folder) => createRequire(join(...folder, 'package.json'))

async function loadBuild(tree) {
  const entries = ['linkweave', 'linkweave/sqlite', 'linkweave/postgres']
  const modules = entries.map((name) => import(urlOf(requireIn(tree).resolve(name))))
  return Object.assign({}, ...(await Promise.all(modules)))
}

/** Fails unless `today` holds all that `released` does. Its objects may have more members; its lists may not. */
function assertHolds(today, released, path) {
  const show = (value) => JSON.stringify(value)?.slice(0, 300)
  const differs = () => assert.fail(`${path} was ${show(released)}, and is now ${show(today)}.`)
  if (typeof released !== 'object' || released === null) return Object.is(today, released) || differs()
  if (typeof today !== 'object' || today === null) differs()
  if (Array.isArray(released) && today.length !== released.length) {
    assert.fail(`${path} had ${released.length} items, and now has ${today.length}: ${show(today)}`)
  }
  for (const [key, value] of Object.entries(released)) assertHolds(today[key], value, `${path} › ${key}`)
}

const VIEW_MEMBERS = [
  ...['path', 'title', 'known', 'params', 'breadcrumbs', 'related', 'groups', 'links'],
  ...['children', 'menu', 'meta', 'language', 'alternates'],
]

/** What an app can see of a registry. A member that a release lacks is left out, since today's may have it. */
function observe(site, urls) {
  const views = urls.map((url) => {
    const view = site.at(url)
    return [
      url,
      Object.fromEntries(VIEW_MEMBERS.filter((name) => name in view).map((name) => [name, view[name]])),
    ]
  })
  return {
    entries: site.toJSON().entries.length,
    links: site.allLinks(),
    hubs: site.hubs(),
    sitemap: site.sitemap(),
    menu: site.menu('/', { depth: 5 }),
    from: site.resolveFromMask(2n ** 64n - 1n),
    views: Object.fromEntries(views),
  }
}

function assertSameSite(today, released, what, samples = URLS) {
  const sources = Object.keys(released.allLinks())
  assert.ok(sources.length > 0, `The release read no link from ${what}.`)
  const urls = [...samples, ...sources]
  assertHolds(observe(today, urls), observe(released, urls), what)
}

function checkGraph(released, today, name) {
  const { version, options, declare, urls } = GRAPHS[name]
  function opened(build, text) {
    const site = build.createRegistry(JSON.parse(text).options)
    site.load(text)
    return site
  }
  const what = `the ${name} graph's JSON`
  const written = released.createRegistry(options)
  // The odd paths raise warnings, which would be printed.
  written.on('error', () => {})
  declare(written, released)
  const text = JSON.stringify(written)
  assert.equal(JSON.parse(text).version, version, `The release wrote another version of ${what}.`)
  const [expected, site] = [opened(released, text), opened(today, text)]
  assertSameSite(site, expected, what, urls)
  assertSameSite(opened(today, JSON.stringify(site)), expected, `${what}, saved again`, urls)
  for (const each of [expected, site]) restoreGuard(each)
  assertSameSite(site, expected, `${what}, with its guard`, urls)
  // Only a stored link can be removed this way, so this shows that the mark was kept.
  for (const [source, { href, rel }] of LINKS) {
    for (const each of [expected, site]) each.removeStoredLink(source, href, rel)
  }
  assertSameSite(site, expected, `${what}, less its stored links`, urls)
  return written.toJSON().entries.length
}

async function checkStore(released, today, what, open) {
  async function withStore(build, work) {
    const site = build.createRegistry()
    const errors = []
    site.on('error', (error) => errors.push(error.message))
    const { store, disconnect } = await open(build, site)
    try {
      await work?.(store)
      const rows = await store.list()
      assert.ok(errors.length === 0, `${what} raised: ${errors.join('\n')}`)
      return { site, rows }
    } finally {
      await store.close()
      await disconnect()
    }
  }
  await withStore(released, async (store) => {
    // The removed row leaves a gap in the ids, and the second add updates a row in place.
    await store.add('/gone', { rel: 'related', href: '/shop' })
    for (const [source, link] of LINKS) await store.add(source, link)
    await store.remove('/gone', '/shop', 'related')
    await store.add(LINKS[0][0], { ...LINKS[0][1], title: 'Renamed' })
  })
  const expected = await withStore(released)
  assert.equal(expected.rows.length, LINKS.length, `The release did not write every row to ${what}.`)
  // The second start meets whatever the first one migrated.
  for (const start of ['first start', 'second start']) {
    const { site, rows } = await withStore(today)
    assertHolds(rows, expected.rows, `${what}, ${start} › list()`)
    assertSameSite(site, expected.site, `${what}, ${start}`)
  }
  const { rows } = await withStore(today, async (store) => {
    await store.add('/new', { rel: 'related', href: '/shop' })
    for (const { source, href, rel } of expected.rows) await store.remove(source, href, rel)
  })
  assertHolds(rows, [{ source: '/new' }], `${what}, after adding a row and removing the old ones`)
}

async function startPostgres(tree, { realParts, cluster }) {
  const { default: findRealParts } = await import(urlOf(tree, realParts))
  findRealParts()
  assert.ok(process.env.PG_CTL, 'Postgres is missing: "apt-get install postgresql", or set PG_CTL.')
  const { startCluster } = await tsImport(urlOf(tree, cluster), {
    parentURL: import.meta.url,
    tsconfig: false,
  })
  return startCluster()
}

/** Checks all three formats. */
export async function checkStored(trees, release) {
  const [released, today] = await Promise.all([trees.released, trees.upgraded].map(loadBuild))
  const [Database, pg] = ['libsql', 'pg'].map(requireIn(trees.released, release.demo))
  const entries = release.graphs.reduce((sum, name) => sum + checkGraph(released, today, name), 0)
  const versions = [...new Set(release.graphs.map((name) => GRAPHS[name].version))]

  await checkStore(released, today, 'SQLite', async (build, site) => {
    const db = new Database(join(trees.released, 'links.db'))
    return { store: await build.sqliteLinks(site, db, STORE_OPTIONS), disconnect: () => db.close() }
  })

  const cluster = await startPostgres(trees.released, release)
  try {
    const connectionString = cluster.newDatabase()
    await checkStore(released, today, 'Postgres', async (build, site) => {
      const pool = new pg.Pool({ connectionString })
      // Stopping the cluster cuts the connections that are still closing.
      pool.on('error', () => {})
      return { store: await build.postgresLinks(site, pool, STORE_OPTIONS), disconnect: () => pool.end() }
    })
  } finally {
    cluster.remove()
  }
  return `${entries} entries of graph JSON ${versions.join(' and ')}, and ${LINKS.length} rows each of SQLite and Postgres, open whole`
}
