// The inspector's script runs the registry itself, so a typed URL gets the view that a server would give.

import type { LatestGraphJson, LinkIssue } from '@linkweave/core'
import { type Content, html } from '@linkweave/html'
import { isHttpUrl } from '@linkweave/url'
import {
  describeList,
  describeMenuLink,
  describeUrl,
  goTo,
  pageButton,
  ringButton,
} from './browser/details.js'
import { extendList, list } from './browser/lists.js'
import { treeIn } from './browser/tree.js'
import { leftOutText } from './listed.js'
import { LEGEND, PICKED_LEGEND } from './marks.js'
import { modelOf, type Page, type Ring } from './model.js'

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement
const { graph, issues, leftOut } = JSON.parse(byId('data').textContent) as {
  graph: LatestGraphJson
  issues: LinkIssue[]
  leftOut: number
}
const model = modelOf(graph, issues, leftOut)
const { site, home, pages, rings, pageAt } = model
const search = byId('search') as HTMLInputElement
const tree = treeIn(document.querySelector('#picture') as SVGSVGElement, model)
let lit: Ring | undefined

const urlOf = (path: string): string => (graph.options.basePath ?? '') + path
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

function show(id: string, content: Content): void {
  byId(id).innerHTML = String(html`${content}`)
}

function markLitRing(): void {
  for (const button of document.querySelectorAll<HTMLElement>('[data-ring]'))
    button.setAttribute('aria-pressed', String(Number(button.dataset.ring) === lit?.number))
}

function light(ring: Ring | undefined): void {
  lit = ring
  show('results', ring && html`<h2>Ring: ${ring.name}</h2>${list('results', ring.members, pageButton)}`)
  byId('reading').scrollTop = 0
  markLitRing()
  tree.light(ring)
}

function choose(page: Page | undefined, details: Content): void {
  const losesFocus = byId('reading').contains(document.activeElement)
  show('details', details)
  show('results', '')
  byId('reading').scrollTop = 0
  if (losesFocus) byId('reading').focus()
  markLitRing()
  tree.choose(page)
}

function chooseUrl(url: string): void {
  const page = pageAt(site.at(url).path)
  choose(page, describeUrl(model, url, page, page && url === urlOf(page.path) ? page.path : undefined))
}

function choosePage(page: Page): void {
  const url = urlOf(page.path)
  const isList = graph.entries.some(
    (entry) => entry.type === 'listing' && !entry.open && entry.path === page.id,
  )
  if (isList) choose(page, describeList(page))
  else if (page.kind !== 'menu link') choose(page, describeUrl(model, url, page, page.path))
  else choose(page, describeMenuLink(page, page.path.startsWith('/') ? url : undefined))
}

function matches(): Page[] {
  const text = search.value.trim().toLowerCase()
  return text
    ? [...pages.values()].filter(({ title, path }) => `${title} ${path}`.toLowerCase().includes(text))
    : []
}

function showIssues(): void {
  const pageByIssue = new Map(
    [...pages.values()].flatMap((page) => page.issues.map((issue) => [issue, page])),
  )
  const describe = (issue: LinkIssue): Content => {
    const [page, text] = [pageByIssue.get(issue), `${issue.kind}: ${issue.path}`]
    return [
      page ? html`<button data-result="${page.id}">${text}</button>` : goTo(urlOf(issue.path), text),
      html`<small>${issue.message}</small>`,
    ]
  }
  show('issues', issues.length > 0 && html`<h2>Issues</h2>${list('issues', issues, describe)}`)
}

document.addEventListener('click', ({ target }) => {
  const button = (target as Element).closest<HTMLElement>('button,[role=button]')
  if (!button) return
  const { url, page, result, more, ring, zoom, list } = button.dataset
  const pressed = pages.get(page ?? result ?? more ?? '')
  if (pressed && more) tree.unfold(pressed)
  if (pressed) choosePage(pressed)
  else if (url) chooseUrl(url)
  else if (ring) light(Number(ring) === lit?.number ? undefined : rings[Number(ring) - 1])
  else if (zoom) tree.zoom(zoom)
  else if (list) extendList(button, list)
})
document.addEventListener('keydown', ({ key }) => key === 'Escape' && lit && light(undefined))
search.addEventListener('input', () =>
  show('results', search.value && list('results', matches(), pageButton)),
)
search.addEventListener('keydown', ({ key }) => {
  if (key !== 'Enter') return
  const typed = search.value.trim()
  const first = matches()[0]
  if (typed.startsWith('/') || isHttpUrl(typed)) chooseUrl(typed)
  else if (first) choosePage(first)
})

const pageCount = [...pages.values()].filter(({ kind }) => kind === 'page').length
show(
  'summary',
  `${counted(pageCount, 'page')}, ${counted(rings.length, 'ring')}, ${counted(issues.length, 'issue')}${leftOut > 0 ? ` · ${leftOutText(leftOut)}` : ''}`,
)
show('rings', rings.length > 0 && [html`<strong>Rings</strong>`, rings.map(ringButton)])
show(
  'legend',
  [...LEGEND, ...PICKED_LEGEND].map(
    ([mark, meaning]) =>
      html`<li><svg class="drawing" width="28" height="16" aria-hidden="true">${mark}</svg>${meaning}</li>`,
  ),
)
showIssues()
choosePage(home)
