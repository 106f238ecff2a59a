export function load({ locals, url }) {
  // Reading the path makes SvelteKit run this again on each click.
  return { nav: locals.nav, path: url.pathname }
}
