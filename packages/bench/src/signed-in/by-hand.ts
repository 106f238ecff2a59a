// What an app writes without linkweave, knowing its own site: a Map, loops and template strings.
// No named function is made during a request: tsx would add a slow call to each, to keep its name.
import { type Department, type Entry, RELATED_PAGES, translatorOf, type User } from './site.js'

interface Link {
  readonly label: string
  readonly href?: string
}

interface Item extends Link {
  readonly active: boolean
  readonly children: readonly Item[]
}

/** The navigation of one request. */
export interface HandNav {
  readonly trail: readonly Link[]
  readonly relatedName: string
  readonly related: readonly Link[]
  readonly header: string
  readonly menu: readonly Item[]
  readonly isRecord: boolean
}

/** The function that works out a request's navigation. */
export function navigationByHand(departments: readonly Department[]): (url: string, user: User) => HandNav {
  const t = translatorOf(departments)
  const lists = new Map<string, { department: Department; list: Entry; peers: Entry[] }>()
  for (const department of departments) {
    const ring = department.pages.slice(0, RELATED_PAGES)
    for (const list of department.pages) {
      const peers = ring.includes(list) ? ring.filter((peer) => peer !== list) : []
      lists.set(list.path, { department, list, peers })
    }
  }

  return (url, { isStaff, language }) => {
    const query = url.indexOf('?')
    const path = query < 0 ? url : url.slice(0, query)
    const slash = path.lastIndexOf('/')
    const isRecord = !lists.has(path)
    const found = lists.get(isRecord ? path.slice(0, slash) : path)
    if (!found) throw new Error(`There is no page at ${url}`)
    const { department, list, peers } = found

    const trail: Link[] = [
      { label: t('Home', language), href: '/' },
      { label: t(department.title, language), href: department.path },
    ]
    const label = t(list.title, language)
    if (isRecord) trail.push({ label, href: list.path }, { label: `#${path.slice(slash + 1)}` })
    else trail.push({ label })

    const related = peers.map((peer) => ({ label: t(peer.title, language), href: peer.path }))
    const up = trail[trail.length - 2] as Link
    let header = `<${up.href}>; rel="up"; title="${up.label}"`
    for (const link of related) header += `, <${link.href}>; rel="related"; title="${link.label}"`

    const menu: Item[] = []
    for (const each of departments) {
      if (each.isForStaff && !isStaff) continue
      const children = each.pages.map((page) => ({
        label: t(page.title, language),
        href: page.path,
        active: page === list,
        children: [],
      }))
      menu.push({ label: t(each.title, language), href: each.path, active: each === department, children })
    }
    return { trail, relatedName: t(department.title, language), related, header, menu, isRecord }
  }
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}
const entityOf = (character: string): string => ENTITIES[character] as string
/** Text as markup. */
export const safe = (text = ''): string => text.replace(/[&<>"']/g, entityOf)

function menuList(items: readonly Item[], isRecord: boolean): string {
  let markup = '<ul class="lw-menu-list">'
  for (const { label, href, active, children } of items) {
    const current = isRecord || children.length > 0 ? 'true' : 'page'
    const state = active ? ` lw-active" aria-current="${current}` : ''
    const below = children.length > 0 ? menuList(children, isRecord) : ''
    markup += `<li><a href="${safe(href)}" class="lw-menu-link${state}">${safe(label)}</a>${below}</li>`
  }
  return `${markup}</ul>`
}

/** The menu, the trail and the related links, in the markup of `linkweave/html`. */
export function renderByHand({ menu, trail, related, relatedName, isRecord }: HandNav): string {
  let markup = `<nav class="lw-menu" aria-label="Menu">${menuList(menu, isRecord)}</nav>`
  markup += '<nav class="lw-breadcrumbs" aria-label="Breadcrumb"><ol class="lw-breadcrumb-list">'
  for (const { label, href } of trail) {
    markup += href
      ? `<li class="lw-breadcrumb"><a href="${safe(href)}">${safe(label)}</a></li>`
      : `<li class="lw-breadcrumb lw-active"><span aria-current="page">${safe(label)}</span></li>`
  }
  markup += '</ol></nav>'
  if (related.length === 0) return markup
  const name = safe(relatedName)
  markup += `<nav class="lw-related" aria-label="Related"><div><p class="lw-related-name">${name}</p><ul aria-label="${name}">`
  for (const { label, href } of related) markup += `<li><a href="${safe(href)}">${safe(label)}</a></li>`
  return `${markup}</ul></div></nav>`
}
