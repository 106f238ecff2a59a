import Link from 'next/link'
import { books, site } from '../../site.js'
import { Trail } from '../trail.jsx'

export default function Books() {
  return (
    <main>
      <Trail />
      <ul>
        {[...books].map(([id, title]) => (
          <li key={id}>
            <Link href={site.href('/books/:id', { id })}>{title}</Link>
          </li>
        ))}
      </ul>
    </main>
  )
}
