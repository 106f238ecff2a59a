// The URLs that are no pages: those that a page used to have, and the app's other routes.
import { keyOf, partsOf, spellPattern, splitSuffix, WILDCARD } from '@linkweave/url'
import { refuse, shown } from '../errors.js'
import { type Address, paramNames, parseAddress } from '../paths/address.js'
import { foldedKey, type Graph, type Writer } from './graph.js'
import { get, put } from './table.js'
import { addToTree } from './tree.js'
import { warnOfForeignParam, warnOfLanguagePrefix } from './warnings.js'

const segmentsIn = (key: string): string[] => (key === '/' ? [] : key.slice(1).split('/'))

/** Reads one old URL of a page, or refuses it. */
export function parseFormer(call: string, url: string): Address {
  const old = parseAddress(call, url)
  if (splitSuffix(url)[1] !== '')
    refuse(
      'invalid_path',
      call,
      `the former URL ${shown(url)} has a query or a fragment. Give only its path.`,
    )
  return old
}

/** Refuses an old URL that another page has claimed. */
export function checkUnclaimed(call: string, { formers, nodes }: Graph, old: Address, page: string): void {
  const rival = get(formers, foldedKey(old))?.target
  if (rival === undefined || rival === page) return
  const problem = `${old.path} is already a former URL of ${get(nodes, rival)?.address.path}.`
  refuse('invalid_path', call, `${problem} Keep it on one of the two pages.`)
}

/** Refuses the old URLs that a page cannot have. */
export function checkFormers(writer: Writer, page: Address, urls: readonly string[]): void {
  for (const url of urls) {
    const old = parseFormer('page', url)
    const missing = paramNames(page).find((name) => !paramNames(old).includes(name))
    if (missing !== undefined) {
      const problem = `the former URL ${old.path} lacks the param "${missing}", which ${page.path} needs.`
      refuse(
        'invalid_pattern',
        'page',
        `${problem} Use the same name in both, or put it on an entry of a list.`,
      )
    }
    if (foldedKey(old) === foldedKey(page) || old.path === writer.homePath)
      refuse(
        'invalid_path',
        'page',
        `${old.path} is still a page, so it cannot be a former URL of ${page.path}. Leave it out.`,
      )
    checkUnclaimed('page', writer.graph, old, page.key)
    warnOfForeignParam(writer, 'page', url)
    warnOfLanguagePrefix(writer, 'page', old)
  }
}

/** Files the checked old URLs of a page. */
export function fileFormers(writer: Writer, page: Address, urls: readonly string[]): void {
  const { graph } = writer
  for (const url of urls) {
    const address = parseFormer('page', url)
    const key = foldedKey(address)
    if (get(graph.formers, key)) continue
    graph.formers = put(graph.formers, key, { address, target: page.key })
    addToTree(graph.otherUrls, segmentsIn(key), key)
    graph.urlVersion = writer.tick()
  }
}

// A framework's pattern may call its params anything, and a wildcard needs no name.
function parseRoute(route: string): Address {
  if (typeof route !== 'string' || route[0] !== '/')
    refuse(
      'invalid_path',
      'routes',
      `${shown(route)} is not a route. Start it with "/", as in "/logout" or "/api/*".`,
    )
  const parts = partsOf(splitSuffix(route)[0])
  const key = keyOf(parts)
  return parts.every(({ kind }) => kind === 'literal')
    ? { key, path: key }
    : { key, path: spellPattern(parts), parts }
}

/** Notes routes that are no pages. With `isFound`, an adapter read them from a router, and nobody has vouched for them. */
export function addRoutes(writer: Writer, routes: readonly string[], isFound: boolean): void {
  if (!Array.isArray(routes))
    refuse(
      'invalid_option',
      'routes',
      `the routes are ${shown(routes)}. Pass a list such as ['/logout', '/api/*'].`,
    )
  const addresses = routes.map(parseRoute)
  if (!isFound) for (const route of routes) warnOfForeignParam(writer, 'routes', route)
  const { graph } = writer
  for (const address of addresses) {
    const key = foldedKey(address)
    const earlier = get(graph.routes, key)
    // A route that takes every URL is a 404 handler, and says nothing about which URLs work.
    if ((earlier && (isFound || !earlier.isFound)) || (isFound && key === `/${WILDCARD}`)) continue
    graph.urlVersion = writer.tick()
    graph.routes = put(graph.routes, key, { address, isFound, seq: graph.urlVersion })
    const segments = segmentsIn(key)
    addToTree(graph.otherUrls, segments, key)
    if (!isFound && segments.at(-1) === WILDCARD) addToTree(graph.otherUrls, segments.slice(0, -1), key)
    if (!isFound) writer.touch(address.path)
  }
}
