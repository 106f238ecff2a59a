import { type NameCheck, unknownNameCheck } from '@linkweave/common'
import { LinkweaveError } from '@linkweave/core'
import { routeList } from '@linkweave/url'
import type { Mark } from './mark.js'
import { inexactness, type RoutesOptions, toListed, toPatterns } from './patterns.js'

/** A GET route: each reading of its full path, and the pages declared at it. */
export interface FoundRoute {
  readonly paths: readonly string[]
  readonly marks: readonly Mark[]
  /** The framework's own record of it. */
  readonly own?: object
}

/** What a walk over an app could not read. `hasPage` is undefined where the walk could not look inside. */
export interface Unseen {
  readonly message: string
  readonly hasPage: boolean | undefined
}

/** What a walk over an app found. */
export interface Found {
  readonly routes: FoundRoute[]
  /** The paths of the routes of other methods. */
  readonly others: string[]
  readonly unseen: Unseen[]
  /** A message for each `page()` that is not on a GET route. */
  readonly misplaced: string[]
}

/** Warns of unknown options of `routesOf` and `declarePages`. Only some frameworks have a use for `named`. */
export const checkRoutesOptions: NameCheck = /* @__PURE__ */ unknownNameCheck<
  RoutesOptions & { named: unknown }
>({ onUnseen: true, named: true })

/** Whether a route of this method says that its URL is in use. One for OPTIONS only answers preflights. */
export const isOtherMethod = (method: string): boolean => !/^(?:get|head|options)$/i.test(method)

// Under this key the command line passes `routesOf` a function, which is told the routes of other methods.
const ON_OTHERS = Symbol.for('linkweave.onOtherRoutes')

// The function under this key is told of each GET route.
const ON_ROUTE = Symbol.for('linkweave.onRoute')

/** The start of a walk. */
export const nothingFound = (): Found => ({ routes: [], others: [], unseen: [], misplaced: [] })

/** Messages as the lines of a list. */
export const listOf = (messages: readonly string[]): string => messages.map((one) => `\n- ${one}`).join('')

/** The message for a `page()` on something other than a GET route. */
export const notOnGet = (where: string): string => `The page on ${where} has no GET route. Move it to one.`

/** The name that the app gave a router or a RegExp. */
export function nameIn(
  named: Readonly<Record<string, object>> | undefined,
  thing: object,
): string | undefined {
  const isSame = (other: object): boolean =>
    other === thing || (thing instanceof RegExp && String(other) === String(thing))
  return Object.entries(named ?? {}).find(([, other]) => isSame(other))?.[0]
}

/** The message for a RegExp without a name. */
export const unnamedRegExp = (regexp: RegExp): string =>
  `The RegExp ${regexp} is no pattern. Name it: { named: { '/its/:path': ${regexp} } }.`

/** The distinct patterns of what was found, once all that was not found has been reported. */
export function listRoutes({ routes, others, unseen }: Found, options: RoutesOptions): string[] {
  checkRoutesOptions('routesOf', options)
  const { onUnseen } = options
  const messages = unseen.map(({ message }) => message)
  if (onUnseen) for (const message of messages) onUnseen(message)
  else if (messages.length > 0)
    throw new LinkweaveError(
      'unseen_routes',
      `routesOf() cannot list every route:${listOf(messages)}\nTo go on without them, pass "onUnseen".`,
    )
  Reflect.get(options, ON_OTHERS)?.(others.flatMap(toPatterns))
  for (const { paths, own } of routes)
    Reflect.get(options, ON_ROUTE)?.(paths.flatMap(toPatterns), !paths.some((path) => inexactness(path)), own)
  return routeList(routes.flatMap(({ paths }) => paths.flatMap(toListed)))
}
