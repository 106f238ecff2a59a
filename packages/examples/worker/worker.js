import { env } from 'cloudflare:workers'
import { createRegistry } from 'linkweave'
import { withNavigation } from 'linkweave/fetch'
import { html, renderBreadcrumbs } from 'linkweave/html'

const site = createRegistry({ guessCrumbs: false })
site.page('/books', { title: 'Books' })
site.page('/books/:id', {
  load: ({ params, context }) => context.BOOKS.get(params.id),
  title: ({ data }) => data,
})

const sitemap = {
  origin: 'https://example.org',
  entries: async () => (await env.BOOKS.list()).keys.map(({ name }) => site.href('/books/:id', { id: name })),
}

function page(_request, nav) {
  const body = html`<!doctype html><title>${nav.title}</title>${renderBreadcrumbs(nav.breadcrumbs)}`
  const headers = { 'Content-Type': 'text/html; charset=utf-8' }
  return new Response(String(body), { status: nav.known ? 200 : 404, headers })
}

export default {
  fetch: withNavigation(site, page, { context: (_request, bindings) => bindings, sitemap }),
}
