import { unknownNameCheck } from '@linkweave/common'
import type { LinkIssue, Snapshot } from '@linkweave/core'
import { type Internals, internalsOf } from '@linkweave/core/internal'
import { withShortLists } from './listed.js'
import { modelOf } from './model.js'
import { buildPage, type InspectorPage } from './page.js'
import { writeSvg } from './svg.js'
import { writeDiagram, writeTree } from './text-formats.js'

export type { InspectorPage } from './page.js'

/** What is drawn beside the graph. */
export interface InspectOptions {
  /**
   * The issues to mark.
   * @default site.validateGraph()
   */
  readonly issues?: readonly LinkIssue[] | undefined
}

const checkOptions = /* @__PURE__ */ unknownNameCheck<InspectOptions>({ issues: true })

/** A graph to draw: a registry or a snapshot. */
export type Inspectable = Pick<Snapshot, 'toJSON' | 'validateGraph'>

// A picture without a list's pages would look whole. The graph may be the app's own object, which has no internals.
const untilListed = (site: Inspectable): Promise<unknown> | undefined =>
  (internalsOf(site) as Partial<Internals> | undefined)?.listed?.()

/** One self-contained page that shows the graph, guarded pages too. Serve it only to those who may see them. */
export async function inspectorPage(site: Inspectable, options: InspectOptions = {}): Promise<InspectorPage> {
  checkOptions('inspectorPage', options)
  await untilListed(site)
  const { issues = site.validateGraph() } = options
  const { graph, leftOut } = withShortLists(site.toJSON())
  return buildPage(graph, issues, leftOut)
}

/** The graph as text, guarded pages too. An SVG folds what is past 300 pages; the others hold every page. */
export async function drawGraph(
  site: Inspectable,
  format: 'svg' | 'mermaid' | 'dot' | 'tree',
  options: InspectOptions = {},
): Promise<string> {
  checkOptions('drawGraph', options)
  await untilListed(site)
  const { issues = site.validateGraph() } = options
  if (format === 'svg') {
    const { graph, leftOut } = withShortLists(site.toJSON())
    return writeSvg(modelOf(graph, issues, leftOut))
  }
  const model = modelOf(site.toJSON(), issues)
  return format === 'tree' ? writeTree(model) : writeDiagram(model, format)
}
