import { error } from '@sveltejs/kit'
import { books } from '../../../site.js'

export function load({ params }) {
  if (!books.has(params.id)) error(404, 'No such book')
}
