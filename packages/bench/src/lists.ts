import assert from 'node:assert/strict'
import { createRegistry, type Registry } from 'linkweave'
import { compare, median, type Row, rowOf } from './compare.js'
import { ratesAgainstByHand } from './load.js'
import { CATEGORIES, type Category, categoriesOf } from './shop/categories.js'
import { declare } from './shop/declared.js'

const MANY = 100_000
const FEW = 1000
const ROUNDS = 5

function heapAfterCollecting(): number {
  assert.ok(globalThis.gc, 'Run Node with --expose-gc.')
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** Lists the rows and answers one request, so that work which is put off until then counts too. */
async function listAndVisit(site: Registry, rows: readonly Category[]): Promise<void> {
  await site.refresh()
  const { title, breadcrumbs, prev } = site.at(`/categories/${rows.length}`)
  assert.ok(title === rows.at(-1)?.name && breadcrumbs.length === 3 && prev)
}

// A turn lists as many rows in all at either size, so that both pay their share of collecting garbage.
async function nanosecondsToList(rows: readonly Category[]): Promise<number> {
  const times = MANY / rows.length
  heapAfterCollecting()
  const start = performance.now()
  for (let time = 0; time < times; time++)
    await listAndVisit(
      declare(() => rows),
      rows,
    )
  return (1e6 * (performance.now() - start)) / times
}

async function listing(many: readonly Category[]): Promise<Row> {
  const few = categoriesOf(MANY / 10)
  const rounds: [number, number][] = []
  await nanosecondsToList(few)
  for (let round = 0; round < ROUNDS; round++)
    rounds.push([await nanosecondsToList(many), await nanosecondsToList(few)])
  return rowOf('List 100,000 records, against 10,000', rounds, { atMost: 12 })
}

/** The most milliseconds between two turns of the event loop while `work` runs. */
async function longestStretchOf(work: () => Promise<void>): Promise<number> {
  let [longest, last] = [0, performance.now()]
  function tick(): void {
    const now = performance.now()
    longest = Math.max(longest, now - last)
    last = now
  }
  const timer = setInterval(tick, 1)
  await work().finally(() => clearInterval(timer))
  tick()
  return longest
}

async function stretch(rows: readonly Category[]): Promise<Row> {
  const site = declare(() => rows)
  const stretches: number[] = []
  heapAfterCollecting()
  for (let round = 0; round < ROUNDS; round++)
    stretches.push(Math.ceil(await longestStretchOf(() => listAndVisit(site, rows))))
  return {
    work: 'The longest that listing 100,000 records holds the event loop',
    result: `${median(stretches)} ms (rounds from ${Math.min(...stretches)} to ${Math.max(...stretches)} ms)`,
    target: 'at most 50 ms',
    holds: median(stretches) <= 50,
  }
}

async function memory(rows: readonly Category[]): Promise<Row> {
  const before = heapAfterCollecting()
  const site = declare(() => rows)
  await listAndVisit(site, rows)
  const bytes = Math.round((heapAfterCollecting() - before) / rows.length)
  // This use keeps the registry alive until it has been weighed.
  assert.ok(site.at('/categories/1').known)
  return {
    work: 'Memory for each of 100,000 listed pages, beside its record',
    result: `${bytes.toLocaleString('en')} bytes`,
    target: 'under 1,000 bytes',
    holds: bytes < 1000,
  }
}

/** A blog, and a function that visits the next of `visited` posts, which are spread evenly over it. */
async function visitsAmong(size: number, visited: number): Promise<() => object> {
  const site = createRegistry()
  site.page('/blog', { title: 'Blog', collapsed: true })
  site.page('/blog/:id', {
    list: () => Array.from({ length: size }, (_, id) => ({ params: { id }, data: { title: `Post ${id}` } })),
    title: ({ data }) => data.title,
  })
  await site.refresh()
  const { prev, next } = site.at('/blog/7')
  assert.deepEqual([prev?.title, next?.title], ['Post 6', 'Post 8'])
  let turn = 0
  function visit(): object {
    // A prime step reaches every post, and never the neighbour of the last one.
    turn = (turn + 7919) % visited
    const { breadcrumbs, links, menu, prev, next } = site.at(`/blog/${turn * (size / visited)}`)
    return { breadcrumbs, links, menu, prev, next }
  }
  // A first visit costs more, and otherwise only the larger blog would still be having them.
  for (let count = 0; count < visited; count++) visit()
  return visit
}

async function viewing(work: string, visited: number): Promise<Row> {
  return compare(work, await visitsAmong(MANY, visited), await visitsAmong(FEW, FEW), { atMost: 2 })
}

async function serving(): Promise<Row> {
  const urls = CATEGORIES.map(({ id }) => `/categories/${id}`)
  const ratios = await ratesAgainstByHand('shop/server.ts', [], urls)
  const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((ratio) =>
    ratio.toFixed(2),
  )
  return {
    work: 'Requests a second with a menu of 200 categories, against the same app by hand with one SQLite query',
    result: `${middle}x (rounds from ${least}x to ${most}x)`,
    target: '3x or more',
    holds: median(ratios) >= 3,
  }
}

/** What `list` costs, and what it saves. */
export async function* lists(): AsyncGenerator<Row> {
  const rows = categoriesOf(MANY)
  yield listing(rows)
  yield stretch(rows)
  yield memory(rows)
  yield viewing('A view with `prev` and `next` among 100,000 listed pages, against 1,000', FEW)
  yield viewing('The same when all 100,000 are visited in turn', MANY)
  yield serving()
}
