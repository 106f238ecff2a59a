import { existsSync } from 'node:fs'
import { isCatchAll } from '@linkweave/url'
import { pagesIn, routesIn } from '../declared.js'
import { about, type Outcome, warn } from '../failure.js'
import { readText, writeFiles } from '../files.js'
import type { Flags } from '../flags.js'
import { loadSite } from '../load.js'
import { declarationOf, saysTheSame } from './declaration.js'

const DECLARATION = /\.d\.([cm]?ts)$/

// Gives what the file holds now, and refuses one that would be of no use or is someone's own work.
async function readTarget(out: string): Promise<string | undefined> {
  if (!DECLARATION.test(out)) throw new Error('it is no declaration file. End its name with ".d.ts".')
  const source = ['.$1', '.$1x'].map((end) => out.replace(DECLARATION, end)).find(existsSync)
  if (source) throw new Error(`TypeScript would ignore it beside ${source}. Give it another name.`)
  const text = existsSync(out) ? await readText(out) : undefined
  if (text?.trim() && !text.includes('interface LinkweavePatterns'))
    throw new Error('it holds something else, which would be lost. Name another file.')
  return text
}

/** Writes the declaration file of a site's patterns, or with `--check` says whether it is stale. */
export async function types(file: string, { out, check }: Flags): Promise<Outcome> {
  if (out === undefined) throw new Error('types needs -o, as in -o src/linkweave.d.ts.')
  const present = await about(out, () => readTarget(out))
  const { site, foundRoutes = [] } = await loadSite(file)
  const graph = site.toJSON()
  if (graph.entries.length === 0)
    throw new Error(`${file}: the graph is empty. Name the module that declares the pages.`)
  const routes = [...routesIn(graph), ...foundRoutes]
  if (routes.some(isCatchAll))
    warn('a route covers every path, so any pattern compiles. Take "/*" out of routes().')
  const text = declarationOf(pagesIn(graph), routes)
  if (present !== undefined && saysTheSame(present, text))
    return { status: 0, output: `${out} is up to date.\n` }
  if (check) {
    const state = present === undefined ? 'missing' : 'stale'
    return { status: 1, output: `${out} is ${state}. Run: linkweave types ${file} -o ${out}\n` }
  }
  await writeFiles([[out, text]])
  return { status: 0, output: `Wrote ${out}\n` }
}
