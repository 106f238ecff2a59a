import manifest from 'virtual:react-router/server-manifest'
import { createRegistry } from 'linkweave'
import { declarePages } from 'linkweave/react-router'
import { books } from './books.server.js'

export const site = createRegistry()
declarePages(site, import.meta.glob('/app/**/*.page.js', { eager: true }), manifest)

export const sitemap = {
  origin: 'https://example.org',
  entries: () => [...books.keys()].map((id) => site.href('/books/:id', { id })),
}
