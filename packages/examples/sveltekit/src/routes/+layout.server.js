import { resolveNav } from 'linkweave/sveltekit'

export async function load({ locals, request, url }) {
  // A form action runs after the view is made, and may have changed a title.
  const nav = request.method === 'POST' ? await resolveNav({ locals }) : locals.nav
  // Reading the path makes SvelteKit run this again on each click.
  return { nav, path: url.pathname }
}
