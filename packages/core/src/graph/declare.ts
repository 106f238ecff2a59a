// The write that declares a page. It checks all its arguments before it changes anything.

import { splitSuffix } from '@linkweave/url'
import { refuse, shown } from '../errors.js'
import type { AnyPageOptions } from '../page-types.js'
import { type Address, parseAddress, parseTarget, type Target } from '../paths/address.js'
import { checkOutsideParent } from '../paths/outside.js'
import { checkNotRoot, checkParent, checkUnambiguous } from './checks.js'
import { addEdge, edgeId, removeEdge } from './edges.js'
import { type Declaration, declareNode, ensureNode, type Guard, type Node, type Writer } from './graph.js'
import { addMenuLink } from './menu-links.js'
import { checkFormers, fileFormers } from './moves.js'
import { checkLanguages, checkPageOptions, mergeOptions } from './options.js'
import { checkOwnUrl, checkSlugs, fileSlugs } from './slugs.js'
import { get } from './table.js'
import { warnOfForeignParam, warnOfOptions } from './warnings.js'

/** Whether a query or a fragment names a variant of a page. A lone "?" or "#" does not. */
export const isVariant = (suffix: string): boolean => suffix.length > 1

/** Declares a page by its plain path. `/about` then drops the display options that it took from `/about#team`. */
export function declarePlainly(writer: Writer, address: Address): Node {
  const node = declareNode(writer, address)
  if (node.spelling === 'variants') {
    node.page &&= withoutDisplayOptions(node.page)
    node.spokeTitle = undefined
    writer.touch(address.path)
  }
  node.spelling = 'plain'
  return node
}

/** Declares a page by a spelling with a query or a fragment. */
export function declareVariant(writer: Writer, address: Address): Node {
  const node = declareNode(writer, address)
  node.spelling ??= 'variants'
  return node
}

function withoutDisplayOptions({
  title,
  menuTitle,
  icon,
  order,
  meta,
  inMenu,
  ...rest
}: Declaration): Declaration {
  return rest
}

// A copy, since the app may change its own object later.
function mergeSlugs(
  writer: Writer,
  node: Node,
  given: NonNullable<Declaration['slug']>,
): Declaration['slug'] {
  const earlier = node.page?.slug
  const changes = Object.entries(given).filter(([tag, slug]) => slug !== undefined && slug !== earlier?.[tag])
  if (changes.length === 0) return earlier
  fileSlugs(writer, node.address, given)
  return Object.freeze({ ...earlier, ...Object.fromEntries(changes) })
}

/** Merges checked options into a node's own. */
export function mergePageOptions(writer: Writer, node: Node, given: Declaration): void {
  let options = given.slug ? { ...given, slug: mergeSlugs(writer, node, given.slug) } : given
  if (given.formerly) {
    fileFormers(writer, node.address, given.formerly)
    // A second call adds to them, since dropping one would break the links that it keeps alive.
    options = {
      ...options,
      formerly: Object.freeze([...new Set([...(node.page?.formerly ?? []), ...given.formerly])]),
    }
  }
  const merged = mergeOptions(node.page, options)
  if (!merged) return
  node.page = merged
  writer.touch(node.address.path)
  noteFunctions(writer, node, options)
}

function noteFunctions({ graph }: Writer, node: Node, options: Declaration): void {
  if (options.inSitemap === false || options.linked === false || options.indexed === false)
    graph.hasUnlisted = true
  if (options.languages) graph.hasPageLanguages = true
  if (options.list && !graph.lists.includes(node.address.key)) graph.lists.push(node.address.key)
  if (options.visible) graph.hasGuards = true
  const hasFunction =
    options.visible ||
    options.load ||
    typeof options.title === 'function' ||
    typeof options.parentTitle === 'function' ||
    typeof options.parent === 'function'
  if (hasFunction && graph.functions !== 'on literals')
    graph.functions = node.address.parts ? 'on patterns' : 'on literals'
}

/** Adds the guard of one saved filter to those of its page. */
export function addFilterGuard(writer: Writer, node: Node, suffix: string, guard: Guard): void {
  if (node.filterGuards?.[suffix] === guard) return
  node.filterGuards = { ...loadedGuardsAside(node), [suffix]: guard }
  noteFunctions(writer, node, { visible: guard })
  writer.touch(node.address.path)
}

// Graph JSON has no code, so `load()` leaves a guard under '' that hides the page until a real one is given.
function loadedGuardsAside({ filterGuards: { '': _loaded, ...given } = {} }: Node): Record<string, Guard> {
  return given
}

// Undefined for a parent on another site.
function parseParent(child: Address, href: string): (Target & { readonly address: Address }) | undefined {
  const { address, suffix } = parseTarget('page', href)
  if (address) checkParent('page', child, address)
  else checkOutsideParent(child, href)
  return address && { address, suffix }
}

function checkPlace(writer: Writer, address: Address, options: Declaration): void {
  checkUnambiguous('page', writer.graph, [address])
  if (options.slug) checkSlugs('page', address, options.slug, writer.languages)
  checkOwnUrl('page', writer, address, options.slug)
  if (options.formerly) checkFormers(writer, address, options.formerly)
  if (options.languages) checkLanguages('page', options.languages, writer.languages)
  if (options.languages && address.path === writer.homePath)
    refuse(
      'invalid_option',
      'page',
      `${address.path} is home, which every language has. Leave out "languages".`,
    )
  if (options.list && !address.parts)
    refuse(
      'invalid_option',
      'page',
      `${address.path} has no param to list. Give "list" to a pattern, such as ${address.path.replace(/\/$/, '')}/:id.`,
    )
  if (options.maxAgeMs !== undefined && !options.list && !get(writer.graph.nodes, address.key)?.page?.list)
    refuse(
      'invalid_option',
      'page',
      `${address.path} has "maxAgeMs", but no "list" for it to apply to. Add one, or leave it out.`,
    )
  if (address.path === writer.homePath && (options.linked === false || typeof options.parent === 'function'))
    refuse(
      'invalid_option',
      'page',
      `${address.path} is home, which starts every trail. Leave out "linked" and "parent".`,
    )
}

function setParent(writer: Writer, node: Node, parent: Target | undefined, href: string): void {
  const id = parent && edgeId('up', parent)
  const earlier = node.declaredParent
  if (earlier && earlier.id !== id)
    removeEdge(writer, node.address, 'up', parseTarget('page', earlier.href), false)
  if (earlier?.id !== id) writer.touch(node.address.path)
  node.declaredParent = id === undefined ? undefined : { href, id }
  if (!parent || node.outsideParent) node.outsideParent = parent ? undefined : href
  if (parent) addEdge(writer, node.address, 'up', parent, {})
}

// A spelling with a query or a fragment is an entry of the menu. Its guard and its parent are added to those
// of the page, and replace neither.
function variantPage(
  writer: Writer,
  address: Address,
  suffix: string,
  options: Declaration,
  parent: Target | undefined,
): void {
  if (options.linked === false)
    refuse(
      'invalid_option',
      'page',
      `${shown(address.path + suffix)} is an entry of a menu, which is always linked. Give a heading a path of its own.`,
    )
  const ofWholePage = (
    ['list', 'collapsed', 'indexed', 'canonicalQuery', 'languages', 'formerly'] as const
  ).find((name) => options[name] !== undefined)
  if (ofWholePage)
    refuse(
      'invalid_option',
      'page',
      `${shown(address.path + suffix)} is an entry of a menu, which cannot have "${ofWholePage}". Give it to ${address.path}.`,
    )
  const node = declareVariant(writer, address)
  const forPage = node.spelling === 'plain' ? withoutDisplayOptions(options) : options
  mergePageOptions(writer, node, { ...forPage, visible: undefined, ...(parent && { parent: undefined }) })
  const { title, icon, order, meta, inMenu, visible, load } = options
  if (visible) addFilterGuard(writer, node, suffix, visible)
  const menuParent = parent?.address ? ensureNode(writer, parent.address) : node
  const isBeside = !parent && address.path !== writer.homePath
  const displayOptions = {
    title: options.menuTitle ?? (load && typeof title === 'function' ? undefined : title),
    icon,
    order,
    meta,
    inMenu,
    visible,
  }
  addMenuLink(writer, menuParent, { address, suffix, source: parent?.address }, displayOptions, isBeside)
  if (parent && parent.address?.key !== address.key) addEdge(writer, node.address, 'up', parent, {})
}

/** Declares a page, or adds to what is declared of it, and gives its address. */
export function page(writer: Writer, pattern: string, given: AnyPageOptions = {}): Address {
  const address = parseAddress('page', pattern)
  const options = checkPageOptions(given)
  const href = typeof options.parent === 'string' ? options.parent : undefined
  const parent = href === undefined ? undefined : parseParent(address, href)
  checkPlace(writer, address, options)
  checkNotRoot('page', writer, parent?.address)
  warnOfForeignParam(writer, 'page', pattern)
  if (href !== undefined) warnOfForeignParam(writer, 'page', href)
  warnOfOptions(writer, address, options)

  const suffix = address.path === pattern ? '' : splitSuffix(pattern)[1]
  if (href !== undefined && !parent && (isVariant(suffix) || address.path === writer.homePath))
    refuse(
      'invalid_path',
      'page',
      `${shown(pattern)} cannot have a parent on another site. For crumbs above home, give the registry "home.above".`,
    )
  if (isVariant(suffix)) {
    variantPage(writer, address, suffix, options, parent)
    return address
  }
  const node = declarePlainly(writer, address)
  if (!node.isOwnPage) writer.touch(address.path)
  node.isOwnPage = true
  if (options.visible && node.filterGuards) node.filterGuards = loadedGuardsAside(node)
  mergePageOptions(writer, node, options)
  if (href !== undefined) setParent(writer, node, parent, href)
  return address
}
