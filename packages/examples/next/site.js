import { createRegistry } from 'linkweave'

export const books = new Map([
  ['1', 'Emma'],
  ['2', 'Pride & <Prejudice>'],
])

export const site = createRegistry()
site.page('/books', { title: 'Books' })
site.page('/books/:id', { title: async ({ params }) => books.get(params.id) })

export const sitemap = {
  origin: 'https://example.org',
  entries: () => [...books.keys()].map((id) => site.href('/books/:id', { id })),
}
