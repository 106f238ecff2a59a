import { books, site } from '../../site.js'

export function load() {
  return { links: [...books].map(([id, label]) => ({ label, href: site.href('/books/:id', { id }) })) }
}
