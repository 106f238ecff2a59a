import { H3, HTTPError, serve, toResponse } from 'h3'
import { withNavigation } from 'linkweave/fetch'
import { html, renderBreadcrumbs } from 'linkweave/html'
import { books, site, sitemap } from './site.js'

const navigate = withNavigation(
  site,
  async (_request, nav, event, next) => {
    event.context.nav = nav
    return toResponse(await next(), event)
  },
  { sitemap },
)

const app = new H3().use((event, next) => navigate(event.req, event, next))

function page(event, content) {
  const { title, breadcrumbs } = event.context.nav
  event.res.headers.set('Content-Type', 'text/html; charset=utf-8')
  return String(html`<!doctype html><title>${title}</title>${renderBreadcrumbs(breadcrumbs)}${content}`)
}

const linkTo = ([id, title]) => html`<p><a href="${site.href('/books/:id', { id })}">${title}</a></p>`

app.get('/', (event) => page(event, html`<a href="/books">Books</a>`))
app.get('/books', (event) => page(event, [...books].map(linkTo)))
app.get('/books/:id', (event) => {
  if (!books.has(event.context.params.id)) throw new HTTPError({ status: 404 })
  return page(event, html`<h1>${event.context.nav.title}</h1>`)
})

serve(app, { hostname: '127.0.0.1', port: process.env.PORT ?? 3000 })
