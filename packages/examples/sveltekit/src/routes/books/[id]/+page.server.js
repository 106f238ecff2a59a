import { error } from '@sveltejs/kit'
import page from './nav.js'

export async function load({ locals }) {
  const book = await page.dataOf(locals.nav)
  if (!book) error(404, 'No such book')
  return { book }
}
