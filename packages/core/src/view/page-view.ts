import { buildUrl } from '../paths/params.js'
import type { Visit } from '../query/visit.js'
import type { HrefBuilder, NavItem, Params, Query, View } from '../types.js'
import { buildMenu } from './menu.js'
import { childLinks, neighbourLink } from './neighbours.js'
import type { Page } from './page.js'

const DEFAULT_MENU_DEPTH = 2

type LazyField = 'children' | 'prev' | 'next' | 'menu'

/** How each lazy field of a view is worked out. */
export const LAZY_FIELDS: { readonly [Field in LazyField]: (visit: Visit, page: Page) => View[Field] } = {
  children: (visit, page) => childLinks(visit, page.place),
  prev: (visit, page) => neighbourLink(visit, page.place, 'prev'),
  next: (visit, page) => neighbourLink(visit, page.place, 'next'),
  menu: (visit, page) =>
    buildMenu(visit, page, visit.options.menu?.root, visit.options.menu?.depth ?? DEFAULT_MENU_DEPTH),
}

/** What a view that many requests share needs in place of a visit of its own. */
export interface Sharing {
  newVisit(): Visit
  /** Told how many items the view keeps for later readers. */
  onKeep(weight: number): void
}

/** `href()` under a visit's prefix. */
export function hrefBuilder(visit: Visit): HrefBuilder {
  return (pattern: string, params?: Params<string, unknown>, query?: Query) => {
    const [path, suffix] = buildUrl(pattern, params, query)
    return visit.href(path) + suffix
  }
}

function countItems(value: unknown): number {
  const items: Partial<NavItem>[] = Array.isArray(value) ? [...value] : []
  for (const { children = [] } of items) for (const child of children) items.push(child)
  return items.length
}

/** A view. A class, so that all views share their getters and keep their state out of sight. */
export class PageView implements View {
  readonly path: View['path']
  readonly title: View['title']
  readonly params: View['params']
  readonly known: View['known']
  readonly breadcrumbs: View['breadcrumbs']
  readonly related: View['related']
  readonly groups: View['groups']
  readonly links: View['links']
  declare readonly children: View['children']
  declare readonly prev: View['prev']
  declare readonly next: View['next']
  declare readonly menu: View['menu']

  readonly #page: Page
  readonly #source: Visit | Sharing
  #kept: Partial<Record<LazyField, unknown>> | undefined

  // Own and enumerable, because Handlebars and Liquid do not read a prototype.
  static readonly #getters = (Object.keys(LAZY_FIELDS) as LazyField[]).map((field) => ({
    field,
    descriptor: {
      enumerable: true,
      get(this: PageView): unknown {
        return this.#read(field)
      },
    },
  }))

  constructor(page: Page, source: Visit | Sharing) {
    this.path = page.path
    this.title = page.title
    this.params = page.params
    this.known = page.known
    this.breadcrumbs = page.breadcrumbs
    this.related = page.related
    this.groups = page.groups
    this.links = page.links
    this.#page = page
    this.#source = source
    for (const { field, descriptor } of PageView.#getters) Object.defineProperty(this, field, descriptor)
    Object.freeze(this)
  }

  get href(): HrefBuilder {
    return hrefBuilder('newVisit' in this.#source ? this.#source.newVisit() : this.#source)
  }

  #read(field: LazyField): unknown {
    this.#kept ??= {}
    if (field in this.#kept) return this.#kept[field]
    const source = this.#source
    const visit = 'newVisit' in source ? source.newVisit() : source
    const value = LAZY_FIELDS[field](visit, this.#page)
    if ('onKeep' in source) {
      // What a function said to one reader of a shared view must not reach the next.
      if (visit.varies) return value
      source.onKeep(countItems(value))
    }
    this.#kept[field] = value
    return value
  }
}
