import { error } from '@sveltejs/kit'
import page from './nav.js'

export async function load({ locals, params }) {
  const book = await page.dataOf(locals.nav)
  if (!book) error(404, 'No such book')
  // Reading the param makes SvelteKit run this again on a click to another book.
  return { book, id: params.id }
}
