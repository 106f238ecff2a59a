import Link from 'next/link'
import { books } from '../../lib/data.js'
import { site } from '../../site.js'

// This page is built once, with the menu that a stranger gets.
export const dynamic = 'force-static'

export default function Books() {
  return (
    <ul>
      {[...books].map(([id, title]) => (
        <li key={id}>
          <Link href={site.href('/books/:id', { id })}>{title}</Link>
        </li>
      ))}
    </ul>
  )
}
