import { createRegistry, type Registry } from 'linkweave'
import type { Category } from './categories.js'

/** A registry that lists the categories that `read` gives. */
export function declare(read: () => readonly Category[]): Registry {
  const site = createRegistry()
  site.page('/categories/:id', {
    list: async () => read().map((row) => ({ params: { id: row.id }, data: row })),
    title: ({ data }) => data.name,
    parent: ({ data }) => (data.above ? `/categories/${data.above}` : '/'),
    maxAgeMs: 60_000,
  })
  return site
}
