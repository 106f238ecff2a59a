import { isThenable } from '@linkweave/common'
import { Immer, isDraft } from 'immer'
import { type LinkweaveError, refuse } from '../errors.js'
import type { Settings } from '../settings.js'
import { emptyGraph, type Graph, type Writer } from './graph.js'
import { valuesOf } from './table.js'

/** Holds a registry's graph from one write to the next. */
export interface State {
  /** The graph as it is now. No later write changes what this returns. */
  read(): Graph
  /** The graph with the writes so far, for a quick look that does not end a run of them. Do not keep it. */
  peek(): Graph
  /** Runs a change that throws, if at all, before it has changed anything. */
  write<Result>(change: (writer: Writer) => Result): Result
  /** Runs any writes as one, and undoes them all if `changes` throws. */
  batch<Result>(changes: () => Result): Result
  clear(): void
}

/** Makes the state of a new registry. `onChange` hears of each outermost write that touched a page. */
export function createState(
  { languages, homePath, strict, report }: Pick<Settings, 'languages' | 'homePath' | 'strict' | 'report'>,
  onChange: (paths: readonly string[]) => void,
): State {
  // The graph never leaves this package, so freezing it would only cost time.
  const immer = new Immer({ autoFreeze: false })
  const blank = emptyGraph()
  let graph = blank
  // One draft stays open until the next read, so a run of writes copies each object once.
  let draft: Graph | undefined
  let seq = 0
  let depth = 0
  let touched: string[] = []
  // They wait until the write is over, since a listener may read or write the registry.
  const warnings: LinkweaveError[] = []

  const writer: Writer = {
    get graph() {
      // A first graph shares nothing with an earlier one, so immer has nothing to protect or to search.
      draft ??= graph === blank ? emptyGraph() : (immer.createDraft<object>(graph) as Graph)
      return draft
    },
    languages,
    homePath,
    tick: () => ++seq,
    touch: (path) => void touched.push(path),
    warn(error) {
      if (strict) throw error
      warnings.push(error)
    },
  }

  function read(): Graph {
    if (draft) graph = isDraft(draft) ? (immer.finishDraft<object>(draft) as Graph) : draft
    draft = undefined
    return graph
  }

  function write<Result>(change: (writer: Writer) => Result): Result {
    // Any that are left belong to a write that was refused.
    if (warnings.length > 0) warnings.length = 0
    const result = change(writer)
    if (warnings.length > 0) for (const warning of warnings.splice(0)) report(warning)
    if (depth === 0 && touched.length > 0) {
      const paths = touched
      touched = []
      onChange(paths)
    }
    return result
  }

  function runOrRollBack<Result>(changes: () => Result): Result {
    const before = read()
    const touchedBefore = touched.length
    depth++
    try {
      const result = changes()
      if (isThenable(result)) {
        refuse(
          'unexpected_promise',
          'batch',
          'the function gave a promise. Await your data first, then write it in one synchronous batch.',
        )
      }
      return result
    } catch (error) {
      graph = before
      draft = undefined
      touched.length = touchedBefore
      throw error
    } finally {
      depth--
    }
  }

  function clear(): void {
    const { nodes, from } = read()
    for (const { address } of valuesOf(nodes)) touched.push(address.path)
    for (const crumb of from) if (crumb) touched.push(crumb.address?.path ?? '/')
    graph = blank
  }

  return {
    read,
    peek: () => draft ?? graph,
    write,
    batch: (changes) => write(() => runOrRollBack(changes)),
    clear: () => write(clear),
  }
}
