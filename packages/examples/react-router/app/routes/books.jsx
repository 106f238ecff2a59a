import { Link } from 'react-router'
import { books } from '../books.server.js'

export const headers = () => ({ 'Cache-Control': 'public, max-age=0, s-maxage=60' })

export const loader = () => [...books]

export default function Books({ loaderData }) {
  return loaderData.map(([id, { title }]) => (
    <p key={id}>
      <Link to={`/books/${id}`} prefetch="intent">
        {title}
      </Link>
    </p>
  ))
}
