import { form, input, select } from 'linkweave/forms'
import type { Item } from './store.js'

/** The form that adds a category to the page at `action`. */
export const addForm = (action: string) =>
  form({
    method: 'POST',
    action,
    elements: { name: input({ label: 'Name', name: 'name', required: true, maxLength: 60 }) },
  })

/** The form that moves a category. An empty choice is the top of the catalogue. */
export function moveForm(action: string, moved: Item, all: readonly Item[]) {
  const options = [{ slug: '', name: 'The top of the catalogue' }, ...all]
    .filter(({ slug }) => slug !== moved.slug)
    .map(({ slug, name }) => ({ value: slug, label: name, selected: slug === (moved.category ?? '') }))
  return form({
    method: 'PUT',
    action,
    elements: { into: select({ label: 'Move into', name: 'into', options }) },
  })
}

/** The last segment of a category's URL. */
export const slugOf = (name: string): string =>
  (name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join('-')

/** What is wrong with the name of a new category, if anything. */
export function problemWithName(name: string): string | false {
  if (/\p{Cc}/u.test(name)) return 'A name cannot hold control characters.'
  return slugOf(name) === '' && 'A name needs a letter or a digit.'
}
