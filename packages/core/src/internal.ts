// What the other packages may know of a registry beyond its public face. It is no entry point: the build copies
// it into each package that imports it, so it holds no state, and its symbols are found by name.
import type { LinkweaveError } from './errors.js'
import type { GraphJson } from './graph/json-types.js'
import type { LinkRelation, View } from './types.js'

/** The key under which a registry or a snapshot holds its internals. */
export const INTERNALS: unique symbol = Symbol.for('linkweave.internals')

/** What a registry or a snapshot tells the other packages. */
export interface Internals {
  /** What it was created with, as graph JSON has it. */
  readonly options: GraphJson['options']
  /**
   * Waits for each list that has not come, however long it takes, and gives what was reported of the rows of all.
   * Rejects with `list_failed` if one fails.
   */
  listed(): Promise<LinkweaveError[]>
  /**
   * Tells a registry the routes that an adapter read from a router, without the base path. They count as those of
   * `routes()` do, but `check` still asks whether each should be a page, and graph JSON leaves them out.
   */
  addFoundRoutes?: (routes: readonly string[]) => void
  /** Those routes, as patterns. */
  foundRoutes(): string[]
  /** Links to the first children that a view's visitor may see. It waits for their functions, but loads no record. */
  firstChildren(view: View): readonly LinkRelation[] | Promise<readonly LinkRelation[]>
  /** False where no page can have a former URL. */
  mayHaveMoves(): boolean
  /** Whether a view's URL would redirect for some visitor or record. It runs no page function. */
  mayHaveMoved(view: View): boolean
  /** An object that stays the same until the graph changes. */
  readonly version: () => object
}

/** The internals of a registry or a snapshot. */
export const internalsOf = (site: object): Internals => (site as { [INTERNALS]: Internals })[INTERNALS]

/** The key under which an adapter adds its request's state to a view's options. */
export const REQUEST: unique symbol = Symbol.for('linkweave.request')

/** What all the views of one request have in common. */
export interface RequestState {
  /** Set while nobody knows who is asking, because `context` failed. No guard is asked, and none passes. */
  isUnidentified: boolean
  /** Set for a request that shows no page, such as OPTIONS. Records are then loaded only when they are asked for. */
  loadsOnDemand?: boolean
  /** Gives the signal that fires when the client goes away. It is called only when a page function reads its own. */
  clientSignal?: (() => AbortSignal | undefined) | undefined
  /** Where core keeps the request's deadline and the failures that it has reported. */
  scope?: object
}
