// The inspector's script. It runs the registry itself, so a typed URL gets the view that a server would give.
import type { AnyGraphJson, LinkIssue } from 'linkweave'
import { type Content, type Html, html } from 'linkweave/html'
import { linkValues } from 'linkweave/linkheader'
import { fold } from './fold.js'
import { captionOf, modelOf, type Page } from './model.js'
import { drawPicture } from './picture.js'

const LIST_LENGTH = 12
const MORE_AT_ONCE = 25

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement
const { graph, issues } = JSON.parse(byId('data').textContent) as { graph: AnyGraphJson; issues: LinkIssue[] }
const { site, home, pages, pageAt } = modelOf(graph, issues)
const search = byId('search') as HTMLInputElement
const opened = new Map<Page, number>()
let chosen: Page | undefined
let shown = new Map<Page, number>()

function show(id: string, content: Content): void {
  byId(id).innerHTML = String(html`${content}`)
}

function list<Item>(items: readonly Item[], render: (item: Item) => Content): Html {
  const rest = items.length - LIST_LENGTH
  return html`<ul>${items.slice(0, LIST_LENGTH).map((item) => html`<li>${render(item)}</li>`)}</ul>${rest > 0 && html`<small>and ${rest} more</small>`}`
}

const goTo = (url: string | undefined, text: string): Content =>
  url?.startsWith('/') ? html`<button data-url="${url}">${text}</button>` : text

function draw(): void {
  const hadFocus = byId('picture').contains(document.activeElement)
  shown = fold(home, { budget: 45, perParent: 15, opened, chosen })
  show('picture', drawPicture(shown, { chosen, isInteractive: true }))
  const box = document.querySelector<SVGElement>('.chosen')
  box?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  if (hadFocus) box?.focus()
}

function describe(url: string, page: Page | undefined): Content {
  const { title, path, known, params, breadcrumbs, links, language, meta } = site.at(url)
  const facts = [
    page && url === urlOf(page.path) ? page.path : path,
    language,
    page?.kind === 'heading' && 'heading',
    !known && 'not a registered page',
    page?.hasGuard && 'has a guard',
    ...Object.entries(params).map((pair) => pair.join(' = ')),
  ]
  return html`<h2>${title}</h2><p><small>${facts.filter(Boolean).join(' · ')}</small></p>
    ${page?.issues.map((issue) => html`<p>⚠ ${issue.message}</p>`)}
    ${meta !== undefined && html`<h3>Meta</h3><pre>${JSON.stringify(meta)}</pre>`}
    <h3>Trail</h3><p id="trail">${breadcrumbs.map(({ href, label }, index) => [index > 0 && ' › ', goTo(href, label)])}</p>
    <h3>Links</h3>${list(links, (link) => [html`<small>${link.rel}</small> `, goTo(link.href, link.title)])}
    <h3>Link header</h3><pre>${linkValues(links.slice(0, 100)).join(',\n')}${links.length > 100 && ', …'}</pre>`
}

function describeMenuLink({ title, path, hasGuard, issues }: Page): Content {
  return html`<h2>${title}</h2><p><small>menu link${hasGuard && ' · has a guard'}</small></p>
    ${issues.map((issue) => html`<p>⚠ ${issue.message}</p>`)}
    <h3>Leads to</h3><p>${goTo(path.startsWith('/') ? urlOf(path) : undefined, path)}</p>`
}

function choose(page: Page | undefined, details: Content): void {
  chosen = page
  show('details', details)
  show('results', '')
  draw()
}

function chooseUrl(url: string): void {
  const page = pageAt(site.at(url).path)
  choose(page, describe(url, page))
}

function choosePage(page: Page): void {
  choose(page, page.kind === 'menu link' ? describeMenuLink(page) : describe(urlOf(page.path), page))
}

const urlOf = (path: string): string => (graph.options.basePath ?? '') + path

function matches(): Page[] {
  const text = search.value.trim().toLowerCase()
  return text
    ? [...pages.values()].filter(({ title, path }) => `${title} ${path}`.toLowerCase().includes(text))
    : []
}

function press({ target }: Event): void {
  const { url, page, result, more } =
    (target as Element).closest<HTMLElement>('[data-url],[data-page],[data-result],[data-more]')?.dataset ??
    {}
  const parent = pages.get(more ?? '')
  if (parent) opened.set(parent, parent.children.length - (shown.get(parent) ?? 0) + MORE_AT_ONCE)
  const pressed = pages.get(page ?? result ?? '') ?? parent
  if (url !== undefined) chooseUrl(url)
  else if (pressed) choosePage(pressed)
}

search.addEventListener('input', () =>
  show(
    'results',
    list(
      matches(),
      (page) =>
        html`<button data-result="${page.id}">${page.title}</button> <small>${captionOf(page)}</small>`,
    ),
  ),
)
search.addEventListener('keydown', ({ key }) => {
  if (key !== 'Enter') return
  const typed = search.value.trim()
  const first = matches()[0]
  if (/^(?:\/|https?:)/.test(typed)) chooseUrl(typed)
  else if (first) choosePage(first)
})
document.addEventListener('click', press)
byId('picture').addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' && event.key !== ' ') return
  event.preventDefault()
  press(event)
})

show(
  'summary',
  `${[...pages.values()].filter(({ kind }) => kind === 'page').length} pages, ${issues.length} issues. Blue: hub. Green: ring. Dashed: guarded. Red: has an issue.`,
)
show(
  'issues',
  issues.length > 0 &&
    html`<h2>Issues</h2>${list(issues, ({ path, kind, message }) => [goTo(urlOf(path), kind), html` <small>${message}</small>`])}`,
)
choosePage(home)
