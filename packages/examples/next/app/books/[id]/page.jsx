import { notFound } from 'next/navigation'
import { navOf } from '../../../lib/view.js'
import page from './nav.js'

export default async function Book(props) {
  const book = await page.dataOf(await navOf(page, props))
  if (!book) notFound()
  return <h1>{book.title}</h1>
}
