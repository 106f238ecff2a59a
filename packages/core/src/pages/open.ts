import { ResultStore } from '../cache/store.js'
import type { Graph } from '../graph/graph.js'
import type { Listings } from '../lists/types.js'
import type { Settings } from '../settings.js'
import { type Aliases, findAliases } from './aliases.js'
import type { Pages } from './types.js'

/** Opens a graph for reading. Nothing is worked out until it is asked for. */
export function openPages(graph: Graph, settings: Settings, listings: Listings): Pages {
  let aliases: Aliases | undefined
  const pages: Pages = {
    graph,
    settings,
    listings,
    listedChildren: undefined,
    patterns: new Map(),
    reading: { languages: settings.languages, requestPrefix: '' },
    literals: new Map(),
    abovePatterns: new Map(),
    translations: new Map(),
    results: new ResultStore(graph.size + listings.size, settings.languages.length),
    templates: new Map(),
    deepPages: new Map(),
    aliases() {
      aliases ??= findAliases(pages, pages.reading)
      return aliases
    },
    menuLinksTo: undefined,
  }
  return pages
}

/** The same pages, without any result or translation that was kept for them. */
export function withoutTexts(pages: Pages): Pages {
  const { results, translations } = openPages(pages.graph, pages.settings, pages.listings)
  return { ...pages, results, translations }
}
