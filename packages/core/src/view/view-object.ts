import { refuse, shown } from '../errors.js'
import type { GivenParams } from '../paths/params.js'
import type { HrefBuilder, Query, View } from '../types.js'
import type { Visitor } from '../visitor/visitor.js'
import type { Fields } from './fields.js'
import { buildMenu, DEFAULT_MENU_DEPTH } from './menu.js'
import { childLinks, neighbourLink } from './neighbours.js'

type LazyField = 'children' | 'prev' | 'next' | 'menu'

/** How each lazy field of a view is worked out. */
export const LAZY_FIELDS: {
  readonly [Field in LazyField]: (visitor: Visitor, fields: Fields) => View[Field]
} = {
  children: (visitor, { page }) => childLinks(visitor, page),
  prev: (visitor, { page }) => neighbourLink(visitor, page, 'prev'),
  next: (visitor, { page }) => neighbourLink(visitor, page, 'next'),
  menu: (visitor, fields) =>
    buildMenu(visitor, fields, visitor.options.menu ?? {}, visitor.options.menu?.depth ?? DEFAULT_MENU_DEPTH),
}

/** A view's own visitor, or, for a view that requests share, what makes one for each read. */
type Source = Visitor | (() => Visitor)

class Adopting {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: the subclass's private fields then go on `target`.
    return target
  }
}

// Private fields on a plain object: no serialiser, spread or debugger's dump finds them, and they cost
// far less than a WeakMap.
class ViewState extends Adopting {
  readonly #fields: Fields
  readonly #source: Source
  #read: Partial<Record<LazyField, unknown>> | undefined
  #href: HrefBuilder | undefined

  constructor(view: object, fields: Fields, source: Source) {
    super(view)
    this.#fields = fields
    this.#source = source
  }

  static visitorOf(view: ViewState): Visitor {
    return typeof view.#source === 'function' ? view.#source() : view.#source
  }

  static stateOf(view: unknown): { fields: Fields; visitor: Visitor } | undefined {
    if (typeof view !== 'object' || view === null || !(#fields in view)) return undefined
    return { fields: view.#fields, visitor: ViewState.visitorOf(view) }
  }

  static hrefOf(view: ViewState): HrefBuilder {
    if (view.#href) return view.#href
    const writer = ViewState.visitorOf(view).hrefWriter()
    view.#href = (pattern: string, params?: GivenParams, query?: Query) =>
      writer.write(pattern, params, query)
    return view.#href
  }

  static read(view: ViewState, field: LazyField): unknown {
    if (typeof view.#source === 'function') return LAZY_FIELDS[field](view.#source(), view.#fields)
    view.#read ??= {}
    if (!(field in view.#read)) view.#read[field] = LAZY_FIELDS[field](view.#source, view.#fields)
    return view.#read[field]
  }
}

// Own and enumerable, because Handlebars and Liquid do not read a prototype. One getter serves all views,
// so that they keep one shape.
const lazy = (field: LazyField): PropertyDescriptor => ({
  enumerable: true,
  get(this: ViewState): unknown {
    return ViewState.read(this, field)
  },
})
const CHILDREN = /* @__PURE__ */ lazy('children')
const PREV = /* @__PURE__ */ lazy('prev')
const NEXT = /* @__PURE__ */ lazy('next')
const MENU = /* @__PURE__ */ lazy('menu')
// Not enumerable, since no serialiser takes a function.
const HREF: PropertyDescriptor = {
  get(this: ViewState): HrefBuilder {
    return ViewState.hrefOf(this)
  },
}

/** A view: a frozen, plain object. */
export function createView(fields: Fields, source: Source): View {
  const { path, title, params, known, meta, language, alternates, breadcrumbs, related, groups, links } =
    fields
  const view = new ViewState(
    { path, title, params, known, meta, language, alternates, breadcrumbs, related, groups, links },
    fields,
    source,
  )
  Object.defineProperty(view, 'children', CHILDREN)
  Object.defineProperty(view, 'prev', PREV)
  Object.defineProperty(view, 'next', NEXT)
  Object.defineProperty(view, 'menu', MENU)
  Object.defineProperty(view, 'href', HREF)
  return Object.freeze(view) as unknown as View
}

/** What stands behind a view. `call` names the caller, should it have been given something else. */
export function stateOf(call: string, view: View): { fields: Fields; visitor: Visitor } {
  const fix = "Pass the request's own nav, and not a copy of it."
  return ViewState.stateOf(view) ?? refuse('invalid_option', call, `${shown(view)} is not a view. ${fix}`)
}
