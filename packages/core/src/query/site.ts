import type { Graph } from '../graph/graph.js'
import type { Settings } from '../settings.js'
import type { Place } from './place.js'

/** One snapshot of the graph, with the pages that were looked up in it. Every query is a function of this. */
export interface Site {
  readonly graph: Graph
  readonly settings: Settings
  /** Only literal pages are kept, so strangers' URLs cannot grow it. */
  readonly places: Map<string, Place>
}

/** Opens a graph for reading. Nothing is worked out until it is asked for. */
export function createSite(graph: Graph, settings: Settings): Site {
  return { graph, settings, places: new Map() }
}
