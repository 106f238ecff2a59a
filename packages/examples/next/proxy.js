import { navigation } from 'linkweave/next'
import { auth } from './lib/auth.js'
import { books } from './lib/data.js'
import { site } from './site.js'

const sitemap = {
  origin: 'https://example.org',
  entries: () => [...books.keys()].map((id) => site.href('/books/:id', { id })),
}

export const proxy = navigation(site, { sitemap }, auth)

export const config = { matcher: '/((?!_next/|icon.svg).*)' }
