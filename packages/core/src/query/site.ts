import type { Graph, Node } from '../graph/graph.js'
import type { Settings } from '../settings.js'
import type { LinkGroup, LinkRelation } from '../types.js'
import type { Place } from './place.js'

/** What a view shows of a page's links, `up` aside. */
export interface PageLinks {
  readonly others: readonly LinkRelation[]
  readonly related: readonly LinkRelation[]
  readonly groups: readonly LinkGroup[]
}

/** One snapshot of the graph, with the pages that were looked up in it. Every query is a function of this. */
export interface Site {
  readonly graph: Graph
  readonly settings: Settings
  /** Only literal pages are kept, so strangers' URLs cannot grow it. */
  readonly places: Map<string, Place>
  /** The nodes that matching has led to, by key. */
  readonly matched: Map<string, Node>
  /** By pattern, its links where they are the same for every id and every visitor. */
  readonly patternLinks: Map<Node, PageLinks>
}

/** Opens a graph for reading. Nothing is worked out until it is asked for. */
export function createSite(graph: Graph, settings: Settings): Site {
  return { graph, settings, places: new Map(), matched: new Map(), patternLinks: new Map() }
}
