// A pattern's `list`, read from a real Postgres.
import { createRegistry, sitemapXml } from '@linkweave/core'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { errorsOf } from '../../core/src/testing/sites.js'
import { startCluster } from './testing/cluster.js'

const labels = (items) =>
  items.map(({ label, children }) => (children[0] ? [label, labels(children)] : label))
const sitemapOf = (site) => new Response(sitemapXml(site, { origin: 'https://example.org' })).text()

describe.skipIf(!process.env.PG_CTL)('a list on Postgres', () => {
  let cluster: Awaited<ReturnType<typeof startCluster>>
  beforeAll(async () => {
    cluster = await startCluster()
  })
  afterAll(() => cluster.remove())

  async function openShop(options = {}) {
    const pool = new pg.Pool({ connectionString: cluster.newDatabase() }).on('error', () => {})
    onTestFinished(() => pool.end())
    await pool.query(`
      CREATE TABLE categories (id bigserial PRIMARY KEY, name text, above bigint, changed timestamptz);
      INSERT INTO categories (name, above, changed) VALUES ('Drinks', NULL, '2026-01-31 12:00Z'), ('Tea', 1, NULL)`)
    const site = createRegistry({ deadlineMs: 60_000 })
    let queries = 0
    const category = site.page('/categories/:id', {
      async list() {
        queries++
        const { rows } = await pool.query('SELECT * FROM categories ORDER BY name')
        return rows.map((row) => ({ params: { id: row.id }, data: row, lastmod: row.changed }))
      },
      title: ({ data }) => data.name,
      parent: ({ data }) => data.above && `/categories/${data.above}`,
      ...options,
    })
    return {
      site,
      category,
      errors: errorsOf(site),
      queries: () => queries,
      menu: async () => labels((await site.resolve('/')).menu),
      addCoffee: () => pool.query("INSERT INTO categories (name, above) VALUES ('Coffee', 1)"),
    }
  }

  async function duringOutage(work) {
    cluster.stop()
    await work().finally(cluster.start)
  }

  test('requests share one query, and a refresh shows an insert', async () => {
    const { site, category, errors, queries, menu, addCoffee } = await openShop()
    expect(await Promise.all([menu(), menu()])).toEqual(Array(2).fill([['Drinks', ['Tea']]]))
    await addCoffee()
    expect([await menu(), queries()]).toEqual([[['Drinks', ['Tea']]], 1])
    await category.refresh()
    expect(await menu()).toEqual([['Drinks', ['Coffee', 'Tea']]])
    expect(await sitemapOf(site)).toMatch(/categories\/1<\/loc><lastmod>2026-01-31T12:00.*categories\/3</s)
    expect([queries(), errors]).toEqual([2, []])
  })

  test('an insert by another process shows once the listing is too old', async () => {
    const { menu, addCoffee } = await openShop({ maxAgeMs: 50 })
    await menu()
    await addCoffee()
    await expect.poll(menu).toEqual([['Drinks', ['Coffee', 'Tea']]])
  })

  test('the last listing stays while the database is away, and requests alone catch up', async () => {
    const { site, category, errors, menu, addCoffee } = await openShop()
    await menu()
    await addCoffee()
    await duringOutage(async () => {
      await category.refresh()
      expect(errors.map(({ code }) => code)).toEqual(['list_failed'])
      expect(await menu()).toEqual([['Drinks', ['Tea']]])
      expect(await category.dataOf(await site.resolve('/categories/2'))).toMatchObject({ name: 'Tea' })
      expect(await sitemapOf(site)).toContain('/categories/2<')
    })
    await expect.poll(menu).toEqual([['Drinks', ['Coffee', 'Tea']]])
  })

  test('an outage before the first listing is neither a missing record nor an empty sitemap', async () => {
    const { site, category, menu } = await openShop()
    await duringOutage(async () => {
      const nav = await site.resolve('/categories/2')
      await expect(category.dataOf(nav)).rejects.toMatchObject({ code: 'list_failed' })
      await expect(sitemapOf(site)).rejects.toMatchObject({ code: 'list_failed' })
    })
    await expect.poll(menu).toEqual([['Drinks', ['Tea']]])
  })
})
