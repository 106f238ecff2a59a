import { type Content, type Html, html } from '@linkweave/html'
import { linkValues } from '@linkweave/linkheader'
import { captionOf, type Model, type Page, type Ring } from '../model.js'
import { list } from './lists.js'

const MAX_HEADER_LINKS = 100

/** A button that shows what a URL of this site serves. Any other URL is plain text. */
export const goTo = (url: string | undefined, text: string): Content =>
  url?.startsWith('/') ? html`<button data-url="${url}">${text}</button>` : text

/** A button that selects a page, and the page's path. */
export const pageButton = (page: Page): Html =>
  html`<button data-result="${page.id}">${page.title}</button> <small>${captionOf(page)}</small>`

/** A ring's number, name and size, as a button that lights it. */
export const ringButton = ({ number, name, members }: Ring): Html =>
  html`<button data-ring="${number}" aria-pressed="false"><b>${number}</b> ${name} <small>(${members.length})</small></button>`

const issuesOf = (page: Page | undefined): Content =>
  page?.issues.map((issue) => html`<p>⚠ ${issue.message}</p>`)

function linksTo(page: Page, { pages }: Model): Content {
  const arriving = [...pages.values()].flatMap((from) =>
    from.links.filter(({ to }) => to === page).map(({ rel }) => ({ from, rel })),
  )
  return (
    arriving.length > 0 &&
    html`<h3>Cross-links to here</h3>${list('arriving', arriving, ({ from, rel }) => [html`<small>${rel}</small> `, pageButton(from)])}`
  )
}

/** What a server would give for a URL. `pattern` is shown as its path when the URL is the page's own. */
export function describeUrl(model: Model, url: string, page: Page | undefined, pattern?: string): Html {
  const { title, path, known, params, breadcrumbs, links, language, meta } = model.site.at(url)
  const facts = [
    pattern ?? path,
    language,
    page?.kind === 'heading' && 'heading',
    !known && `not a registered page${model.leftOut > 0 ? ', or a listed one that is left out' : ''}`,
    page?.hasGuard && 'has a guard',
    ...Object.entries(params).map((pair) => pair.join(' = ')),
  ]
  return html`<h2>${title}</h2><p><small>${facts.filter(Boolean).join(' · ')}</small></p>
    ${issuesOf(page)}
    ${meta !== undefined && html`<h3>Meta</h3><code>${JSON.stringify(meta)}</code>`}
    <h3>Trail</h3><p id="trail">${breadcrumbs.map(({ href, label }, index) => [index > 0 && ' › ', goTo(href, label)])}</p>
    ${page && page.rings.length > 0 && html`<h3>Rings</h3><p>${page.rings.map((ring) => [ringButton(ring), ' '])}</p>`}
    <h3>Links</h3>${list('links', links, (link) => [html`<small>${link.rel}</small> `, goTo(link.href, link.title)])}
    ${page && linksTo(page, model)}
    <h3>Link header</h3><pre>${linkValues(links.slice(0, MAX_HEADER_LINKS)).join(',\n')}${links.length > MAX_HEADER_LINKS && ', …'}</pre>`
}

/** A menu link, which leads to `url` when that is on this site. */
export function describeMenuLink(link: Page, url: string | undefined): Html {
  return html`<h2>${link.title}</h2><p><small>menu link${link.hasGuard && ' · has a guard'}</small></p>
    ${issuesOf(link)}
    <h3>Leads to</h3><p>${goTo(url, link.path)}</p>`
}

/** A pattern with a `list`. Its own spelling is no page's URL, so it has no view to show. */
export function describeList(page: Page): Html {
  return html`<h2>${page.title}</h2><p><small>${page.path} · its pages are listed${page.hasGuard && ' · has a guard'}</small></p>
    ${issuesOf(page)}
    <p>Select one of its pages, or type a URL, to see a trail and links.</p>`
}
