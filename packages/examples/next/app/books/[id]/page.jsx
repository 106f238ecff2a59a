import { notFound } from 'next/navigation'
import { books } from '../../../site.js'
import { currentNav, Trail } from '../../trail.jsx'

export default async function Book({ params }) {
  if (!books.has((await params).id)) notFound()
  const nav = await currentNav()
  return (
    <main>
      <Trail />
      <h1>{nav.title}</h1>
    </main>
  )
}
