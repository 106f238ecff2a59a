import { unknownNameCheck } from '@linkweave/common'
import type { LinkIssue, Snapshot } from '@linkweave/core'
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

/** One self-contained page that shows the graph, guarded pages too. Serve it only to those who may see them. */
export async function inspectorPage(site: Inspectable, options: InspectOptions = {}): Promise<InspectorPage> {
  checkOptions('inspectorPage', options)
  const { issues = site.validateGraph() } = options
  return buildPage(site.toJSON(), issues)
}

/** The graph as text, guarded pages too. An SVG folds what is past 300 pages; the others hold every page. */
export async function drawGraph(
  site: Inspectable,
  format: 'svg' | 'mermaid' | 'dot' | 'tree',
  options: InspectOptions = {},
): Promise<string> {
  checkOptions('drawGraph', options)
  const { issues = site.validateGraph() } = options
  const model = modelOf(site.toJSON(), issues)
  if (format === 'tree') return writeTree(model)
  return format === 'svg' ? writeSvg(model) : writeDiagram(model, format)
}
