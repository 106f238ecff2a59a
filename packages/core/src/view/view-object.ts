import { refuse, shown } from '../errors.js'
import type { GivenParams } from '../paths/params.js'
import type { HrefBuilder, Query, View } from '../types.js'
import type { Visitor } from '../visitor/visitor.js'
import type { Fields } from './fields.js'
import { alternatesOf, canonicalQueryOf, hrefIn } from './head.js'
import { linkTo } from './link-to.js'
import { buildMenu, DEFAULT_MENU_DEPTH } from './menu.js'
import { childLinks, neighbourLink } from './neighbours.js'

type LazyField = 'children' | 'prev' | 'next' | 'menu' | 'alternates'

/** How each lazy field of a view is worked out. */
export const LAZY_FIELDS: {
  readonly [Field in LazyField]: (visitor: Visitor, fields: Fields) => View[Field]
} = {
  alternates: (visitor, { page }) => alternatesOf(visitor, page, canonicalQueryOf(visitor, page).search),
  children: (visitor, { page }) => childLinks(visitor, page),
  prev: (visitor, fields) => neighbourLink(visitor, fields, 'prev'),
  next: (visitor, fields) => neighbourLink(visitor, fields, 'next'),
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

  static linkToOf(view: ViewState): View['linkTo'] {
    const visitor = ViewState.visitorOf(view)
    const writer = visitor.hrefWriter()
    return (pattern: string, params?: GivenParams, query?: Query) =>
      linkTo(visitor, writer, pattern, params, query)
  }

  static hrefInOf(view: ViewState): View['hrefIn'] {
    return (language) => hrefIn(ViewState.visitorOf(view), view.#fields, language)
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
const ALTERNATES = /* @__PURE__ */ lazy('alternates')

// Not enumerable, since no serialiser takes a function.
const method = (bind: (view: ViewState) => unknown): PropertyDescriptor => ({
  get(this: ViewState): unknown {
    return bind(this)
  },
})
const HREF = /* @__PURE__ */ method((view) => ViewState.hrefOf(view))
const LINK_TO = /* @__PURE__ */ method((view) => ViewState.linkToOf(view))
const HREF_IN = /* @__PURE__ */ method((view) => ViewState.hrefInOf(view))

/** A view: a frozen, plain object. With `factory`, requests share it, and `visitor` is only the first of them. */
export function createView(fields: Fields, visitor: Visitor, factory?: () => Visitor): View {
  const {
    path,
    title,
    params,
    known,
    movedTo,
    meta,
    language,
    indexed,
    canonicalBreadcrumbs,
    breadcrumbs,
    related,
    groups,
    links,
    page,
  } = fields
  const { search, hasOther: hasOtherQuery } = canonicalQueryOf(visitor, page)
  const canonical = search ? fields.canonical + search : fields.canonical
  const alternates = search && fields.alternates ? alternatesOf(visitor, page, search) : fields.alternates
  // Two literals, since turning a field into a getter would make the engine treat the object as a table.
  const plain = alternates
    ? {
        path,
        title,
        params,
        known,
        movedTo,
        meta,
        language,
        canonical,
        hasOtherQuery,
        canonicalBreadcrumbs,
        indexed,
        alternates,
        breadcrumbs,
        related,
        groups,
        links,
      }
    : Object.defineProperty(
        {
          path,
          title,
          params,
          known,
          movedTo,
          meta,
          language,
          canonical,
          hasOtherQuery,
          canonicalBreadcrumbs,
          indexed,
          breadcrumbs,
          related,
          groups,
          links,
        },
        'alternates',
        ALTERNATES,
      )
  const view = new ViewState(plain, fields, factory ?? visitor)
  Object.defineProperty(view, 'children', CHILDREN)
  Object.defineProperty(view, 'prev', PREV)
  Object.defineProperty(view, 'next', NEXT)
  Object.defineProperty(view, 'menu', MENU)
  Object.defineProperty(view, 'href', HREF)
  Object.defineProperty(view, 'linkTo', LINK_TO)
  Object.defineProperty(view, 'hrefIn', HREF_IN)
  return Object.freeze(view) as unknown as View
}

/** What stands behind a view. `call` names the caller, should it have been given something else. */
export function stateOf(call: string, view: View): { fields: Fields; visitor: Visitor } {
  const fix = "Pass the request's own nav, and not a copy of it."
  return ViewState.stateOf(view) ?? refuse('invalid_option', call, `${shown(view)} is not a view. ${fix}`)
}
