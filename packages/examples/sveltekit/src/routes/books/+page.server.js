import { books } from '../../books.js'
import book from './[id]/nav.js'

export function load() {
  return { links: [...books].map(([id, { name }]) => ({ label: name, href: book.href({ id }) })) }
}
