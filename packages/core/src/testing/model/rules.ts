// The manual's rules, written a second time: slowly, with no cache and no index, and without the library's code.
import { PATHS, PATTERNS } from './sites.js'

const segments = (path) => (path === '/' ? [] : path.slice(1).split('/'))
const join = (parts) => `/${parts.join('/')}`
const pathsAbove = (path) => segments(path).map((_, index, all) => join(all.slice(0, all.length - 1 - index)))
const unique = (list) => [...new Set(list)]

/** The params of a path under a pattern, or undefined if it does not match. */
export function paramsIn(pattern, path) {
  if (!/[:*]/.test(pattern)) return pattern === path ? {} : undefined
  const [parts, given] = [segments(pattern), segments(path)]
  const params = {}
  for (const [index, part] of parts.entries()) {
    if (index >= given.length) return undefined
    if (part[0] === '*') return { ...params, [part.slice(1)]: given.slice(index).join('/') }
    if (part[0] === ':') params[part.slice(1)] = given[index]
    else if (part !== given[index]) return undefined
  }
  return parts.length === given.length ? params : undefined
}

/** What guard number `guard` says. */
export const allows = (guard, roles, params) => (guard === 3 ? params.id !== '1' : (roles >> guard) % 2 === 1)

/** What the `load` of a pattern or path finds. */
export const recordOf = (key, params) =>
  params.id === '2' || params.path?.endsWith('gone') ? undefined : { of: key, ...params }

/** All that the rules say of one site. */
export class Model {
  constructor(site) {
    Object.assign(this, site)
  }

  callsOf(...names) {
    return this.calls.filter(({ call }) => names.includes(call))
  }

  // Which page a path is

  /** What `page()` declared for a path or a pattern. */
  optionsOf(key) {
    return this.callsOf('page').find(({ path }) => path === key)
  }

  isDeclared(path) {
    return this.callsOf('page', 'ring', 'hub', 'filter').some(
      (one) => one.path === path || one.members?.includes(path),
    )
  }

  /** The patterns that match, narrowest first. A link to a pattern registers it too. */
  patternsAt(path) {
    const linked = this.callsOf('patternLink').length > 0 ? ['/u/:id', '/u/:id/log'] : []
    return PATTERNS.filter(
      (pattern) => (this.optionsOf(pattern) || linked.includes(pattern)) && paramsIn(pattern, path),
    )
  }

  /** The path or pattern that declares the page at a path. */
  keyOf(path) {
    if (this.entryOf(path)) return this.patternsAt(path)[0]
    return path === '/' || this.isDeclared(path) ? path : this.patternsAt(path)[0]
  }

  /** What a list says of a path. */
  entryOf(path) {
    return this.callsOf('page')
      .flatMap(({ list }) => list ?? [])
      .find((entry) => entry.path === path)
  }

  /** Whether its pattern has a list that does not name it, and no `load` that could find it. */
  isAbsent(path) {
    const { list, load } = this.options(path)
    return Boolean(list && !load && !this.entryOf(path))
  }

  /** A path that the page used to have, if any. */
  formerPath(path) {
    return this.entryOf(path)?.formerly?.[0] ?? (this.options(path).formerly && `/old${path}`)
  }

  /** A page has its own languages, or else its parent's. */
  existsIn(start, language) {
    const walked = []
    for (let path = start; this.languages && path && !walked.includes(path); path = this.parent(path)) {
      walked.push(path)
      const own = this.entryOf(path)?.languages ?? this.options(path).pageLanguages
      if (own) return own.includes(language === 'x-default' ? 'de' : language)
    }
    return true
  }

  isServed(path, visit) {
    return !this.isAbsent(path) && this.existsIn(path, this.languageOf(visit.spelling))
  }

  isMentioned(path) {
    return (
      this.callsOf('link', 'stored').some(
        ({ source, target }) => source.path === path || target.path === path,
      ) ||
      this.callsOf('menuLink', 'ownMenuLink').some((one) => one.path === path) ||
      this.callsOf('page').some((one) => one.parent === path)
    )
  }

  isPage(path) {
    return this.isMentioned(path) || this.keyOf(path) !== undefined
  }

  options(path) {
    return this.optionsOf(this.keyOf(path)) ?? {}
  }

  params(path) {
    return paramsIn(this.keyOf(path) ?? path, path)
  }

  // Parents

  /** The `up` links that start at a path or a pattern, in the order of their declaration. */
  upsFrom(key) {
    return this.calls.flatMap((one) => {
      if (one.call === 'page' && one.path === key && one.parent) return { to: one.parent }
      if (one.call === 'hub' && one.members.includes(key)) return { to: one.path }
      if (one.rel === 'up' && one.source.path === key)
        return { to: one.target.path, isStored: one.call === 'stored' }
      return []
    })
  }

  /** Those of a page: its pattern's, then its own. */
  ups(path) {
    return unique([this.keyOf(path) ?? path, path]).flatMap((key) => this.upsFrom(key))
  }

  pageAbove(path) {
    return pathsAbove(path).find((above) => this.isPage(above))
  }

  /** The parent that a listed page got from its entry, or from its pattern's function. */
  listedParent(path) {
    const { parent, loadedParent } = this.options(path)
    const entry = this.entryOf(path)
    const named = entry && (entry.parent ?? (parent ? undefined : loadedParent?.path))
    return named && named !== path && this.isPage(named) ? named : undefined
  }

  declaredParent(path, { inCode } = {}) {
    const up = this.ups(path).find(({ isStored }) => !(inCode && isStored))
    return this.options(path).parent ?? up?.to ?? this.pageAbove(path)
  }

  parent(path) {
    if (path === '/') return undefined
    const listed = this.listedParent(path)
    const candidates = [listed, this.declaredParent(path), ...pathsAbove(path)]
    return candidates.find((one) => one && this.isPage(one) && !this.isAbsent(one))
  }

  // Guards

  /** The patterns that match a page's URL too. A literal that page() declared has none. */
  widerPatterns(path) {
    return this.optionsOf(path) ? [] : this.patternsAt(path).filter((pattern) => pattern !== this.keyOf(path))
  }

  /** Every guard that a page is under, with the params that it is asked about. */
  guards(start) {
    const found = []
    const reached = new Set([start])
    for (const path of reached) {
      const above = [this.pageAbove(path), this.listedParent(path)]
      for (const key of [this.keyOf(path) ?? path, path])
        above.push(this.upsFrom(key)[0]?.to, this.upsFrom(key).find((up) => !up.isStored)?.to)
      for (const key of unique([this.keyOf(path) ?? path, path, ...this.widerPatterns(path)])) {
        for (const { guard } of this.callsOf('page', 'filter').filter((one) => one.path === key))
          if (guard !== undefined) found.push({ guard, params: paramsIn(key, path) })
        above.push(this.optionsOf(key)?.parent)
      }
      for (const other of above) if (other) reached.add(other)
    }
    return found
  }

  /** Without `roles`, every guard says no. */
  canSee(path, { roles }) {
    return this.guards(path).every(({ guard, params }) => roles !== undefined && allows(guard, roles, params))
  }

  /** Whether a link may lead to a page. */
  isOffered(path, visit) {
    return this.isPage(path) && this.isServed(path, visit) && this.canSee(path, visit)
  }

  /** A listed page's record is loaded only where that page `isAsked` for. */
  isKnown(path, visit, isAsked = false) {
    if (!this.isOffered(path, visit)) return false
    if (!this.options(path).load || (this.entryOf(path) && !isAsked)) return true
    return recordOf(this.keyOf(path), this.params(path)) !== undefined
  }

  // URLs

  /** A page's path in a language. Each page on the way lends its slug, but never to a param's value. */
  slugged(path, language) {
    if (!this.languages || (language !== 'de' && language !== 'x-default')) return path
    const near = [path, ...pathsAbove(path)].map((one) => this.keyOf(one)).find(Boolean)
    return join(
      segments(path).map((segment, index, all) => {
        const listed = this.entryOf(join(all.slice(0, index + 1)))?.slug
        if (listed) return listed
        if (/^[:*]/.test(segments(near)[index] ?? segments(near).at(-1)?.replace(/^:/, '') ?? ''))
          return segment
        const lender = this.callsOf('page').find(
          (one) => one.slug && paramsIn(one.path, join(all.slice(0, index + 1))),
        )
        return lender?.slug ?? segment
      }),
    )
  }

  /** The language that a spelling asks for, if the site has it, and else the first. */
  languageOf({ language } = {}) {
    return this.languages && (language in this.languages ? language : 'en')
  }

  href(path, visit, language = this.languageOf(visit.spelling), { withOrigin } = {}) {
    const at = this.languages?.[language] ?? ''
    const [origin, prefix] = at.startsWith('http') ? [at, ''] : ['', at]
    const local = (this.basePath + (visit.tenant ?? '') + prefix + this.slugged(path, language)).replace(
      /\/$/,
      '',
    )
    return (withOrigin ? origin : '') + (this.trailingSlash || !local ? `${local}/` : local)
  }

  // What a visitor is shown

  /** The page that a `parent` function names, if it applies. */
  loadedParent(path, visit) {
    const { loadedParent, load } = this.options(path)
    const named = this.entryOf(path) && !(load && path === visit.path) ? undefined : loadedParent?.path
    return named && !this.options(path).parent && this.isKnown(path, visit) && this.isKnown(named, visit)
      ? named
      : undefined
  }

  /** The pages from `start` up to home, without home. `isLoop` says that the way came back to one. */
  climb(start, visit, first) {
    const walked = []
    let path = start
    for (; path !== '/' && !walked.includes(path); ) {
      walked.push(path)
      path = (walked.length === 1 && first) || this.loadedParent(path, visit) || this.parent(path)
    }
    return { line: walked.filter((one) => this.isKnown(one, visit)), isLoop: path !== '/' }
  }

  isHeading(path) {
    return (this.entryOf(path)?.linked ?? this.options(path).linked) === false
  }

  /** The pages of a known page's trail, from home down. */
  trail(visit) {
    const { path, via } = visit
    const chosen = via && this.isKnown(via, visit) && !this.isHeading(via) && this.climb(path, visit, via)
    return ['/', ...(chosen && !chosen.isLoop ? chosen : this.climb(path, visit)).line.toReversed()]
  }

  /** The record that the handle of `key` gives: by the URL's path first, then by each parent's. */
  record(key, visit) {
    const isDeclaredBy = (path) =>
      this.isPage(path) &&
      [this.keyOf(path), ...this.widerPatterns(path)].find((one) => this.optionsOf(one)) === key
    const walked = []
    let path = this.isPage(visit.path) ? visit.path : this.pageAbove(visit.path)
    while (path !== '/' && !walked.includes(path)) {
      walked.push(path)
      const owner = [path, ...pathsAbove(path)].find(isDeclaredBy)
      if (owner) return this.recordAt(key, owner, visit)
      const { loadedParent, parent, load } = this.options(path)
      const isAsked = this.entryOf(path)
        ? load && walked.length === 1 && path === visit.path
        : !this.options(path).list || load
      const hasRecord = !load || recordOf(this.keyOf(path), this.params(path))
      const named = !parent && isAsked && hasRecord && loadedParent?.path
      if (!this.canSee(path, visit)) path = this.pageAbove(path)
      else if (named && this.isPage(named) && this.canSee(named, visit)) path = named
      else path = this.listedParent(path) ?? this.declaredParent(path, { inCode: true })
    }
    return undefined
  }

  recordAt(key, path, visit) {
    if (!this.canSee(path, visit) || !this.isServed(path, visit)) return undefined
    return this.optionsOf(key).load
      ? recordOf(key, paramsIn(key, path))
      : this.entryOf(path) && { listed: path }
  }

  /** The links that start at a page, as `[rel, target, hasTitle]`. */
  links(path) {
    const id = this.params(path)?.id
    const related = this.calls.flatMap((one) => {
      const from = (source, target, hasTitle) => (source === path ? [['related', target, hasTitle]] : [])
      if (one.call === 'ring' && one.members.includes(path))
        return one.members.flatMap((member) => (member === path ? [] : from(path, member, true)))
      if (one.call === 'hub') return one.members.flatMap((member) => from(one.path, member, true))
      if (one.call === 'patternLink' && this.keyOf(path) === '/u/:id')
        return from(path, `/u/${id}/log`, false)
      if (one.call === 'patternLink' && this.keyOf(path) === '/u/:id/log')
        return from(path, `/u/${id}`, false)
      if (one.rel !== 'related') return []
      const back = one.call === 'link' ? from(one.target.path, one.source.path, false) : []
      return [...from(one.source.path, one.target.path, true), ...back]
    })
    const first = related.filter(
      ([, target], index) => related.findIndex(([, other]) => other === target) === index,
    )
    return [...first, ...this.ups(path).map(({ to }) => ['up', to])]
  }

  /** A page without any link shows the related links of the nearest visible page above it that has some. */
  related(visit) {
    const known = this.isKnown(visit.path, visit, true) ? visit.path : undefined
    const owner = [known, ...pathsAbove(visit.path)].find(
      (path) =>
        path &&
        path !== '/' &&
        this.isPage(path) &&
        !this.isAbsent(path) &&
        this.canSee(path, visit) &&
        this.links(path).length > 0,
    )
    return (owner ? this.links(owner) : [])
      .filter(([rel, target]) => rel === 'related' && target !== known && !this.isHeading(target))
      .filter(([, target]) => this.isOffered(target, visit))
      .map(([, target]) => target)
  }

  /** The pages whose parent this is, that are declared or have an `up` link to it, or whose params it knows. */
  children(parent, visit) {
    const isFilledFromParent = (path) =>
      this.keyOf(path) === '/u/:id/log' && this.optionsOf('/u/:id/log') && this.keyOf(parent) === '/u/:id'
    return unique([...PATHS, `${parent}/log`]).filter(
      (path) =>
        path !== parent &&
        this.isPage(path) &&
        this.parent(path) === parent &&
        (this.isDeclared(path) ||
          this.entryOf(path) ||
          this.upsFrom(path).some(({ to }) => to === parent) ||
          (path === `${parent}/log` && isFilledFromParent(path))) &&
        this.options(path).inMenu !== false &&
        this.isKnown(path, visit),
    )
  }

  /** The targets of the menu links under a page. */
  menuLinks(parent, visit) {
    return this.callsOf('menuLink', 'ownMenuLink')
      .filter(({ path, guard }) => path === parent && (guard === undefined || allows(guard, visit.roles, {})))
      .map(({ target }) => target.path)
      .filter((path) =>
        this.isPage(path) ? this.isOffered(path, visit) : this.canSee(this.pageAbove(path), visit),
      )
  }

  /** The nearest collapsed page above, among whose descendants a page has its neighbours. */
  readingScope(start) {
    const walked = []
    for (let path = this.parent(start); path && !walked.includes(path); path = this.parent(path)) {
      if (this.options(path).collapsed) return path
      walked.push(path)
    }
    return '/'
  }

  isIndexed(path) {
    return (this.entryOf(path)?.indexed ?? this.options(path).indexed) !== false
  }

  /** The query of a page's one URL. */
  canonicalQuery({ path, query = '' }) {
    return this.options(path).canonicalQuery && query.includes('page') ? `?${query.match(/page=\d/)}` : ''
  }

  /** The URLs of the sitemap: each literal page that anyone may see, in each language. */
  sitemap(origin) {
    const isLiteral = (path) =>
      this.isDeclared(path) || this.entryOf(path) || (this.isMentioned(path) && !this.isAbsent(path))
    const paths = [
      '/',
      ...PATHS.filter(
        (path) => isLiteral(path) && this.canSee(path, {}) && !this.isHeading(path) && this.isIndexed(path),
      ),
    ]
    const urls = paths.flatMap((path) =>
      Object.keys(this.languages ?? { en: '' })
        .filter((language) => this.existsIn(path, language))
        .map((language) => this.href(path, {}, language, { withOrigin: true })),
    )
    return unique(urls.map((url) => (url[0] === '/' ? origin + url : url))).sort()
  }
}
