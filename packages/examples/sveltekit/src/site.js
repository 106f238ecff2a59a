import { createRegistry } from 'linkweave'
import { declarePages } from 'linkweave/sveltekit'
import { books } from './books.js'
import book from './routes/books/[id]/nav.js'

export const site = createRegistry()
declarePages(site, import.meta.glob('/src/routes/**/nav.js', { eager: true }))

export const sitemap = {
  origin: 'https://example.org',
  entries: () => [...books.keys()].map((id) => book.href({ id })),
}
