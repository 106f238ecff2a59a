import { join } from 'node:path'
import { sitemapFiles } from '@linkweave/core'
import { drawGraph, inspectorPage } from '@linkweave/inspector'
import { inspect } from './check.js'
import type { Outcome } from './failure.js'
import { writeFiles } from './files.js'
import type { Flags } from './flags.js'
import { loadSite } from './load.js'

const printed = (output: string): Outcome => ({ status: 0, output })
const wrote = (names: string[]): Outcome => printed(names.map((name) => `Wrote ${name}\n`).join(''))

/** The site as a tree. */
export async function tree(file: string, flags: Flags): Promise<Outcome> {
  const { site, issues } = await inspect(file, flags)
  return printed(await drawGraph(site, 'tree', { issues }))
}

const FORMATS = ['html', 'svg', 'mermaid', 'dot', 'json'] as const

/** The picture. */
export async function graph(file: string, flags: Flags): Promise<Outcome> {
  const format = FORMATS.find((known) => known === flags.format)
  if (!format) throw new Error(`graph needs --format with one of: ${FORMATS.join(', ')}.`)
  const { site, issues } = await inspect(file, flags)
  const draw = async (): Promise<string> => {
    if (format === 'json') return `${JSON.stringify(site, null, 2)}\n`
    return format === 'html'
      ? (await inspectorPage(site, { issues })).body
      : drawGraph(site, format, { issues })
  }
  return flags.out === undefined
    ? printed(await draw())
    : wrote(await writeFiles([[flags.out, await draw()]]))
}

/** `sitemap.xml`, and its parts if it has any. */
export async function sitemap(file: string, { origin, out }: Flags): Promise<Outcome> {
  if (origin === undefined) throw new Error('sitemap needs --origin, as in --origin https://example.org.')
  const loaded = await loadSite(file)
  const files = sitemapFiles(loaded.site, { ...loaded.sitemap, origin })
  if (out === undefined) {
    const { value: first } = await files.next()
    if (first.name !== 'sitemap.xml')
      throw new Error(`${file}: its sitemap needs several files. Pass -o with a folder.`)
    return printed(first.xml)
  }
  async function* named(folder: string): AsyncGenerator<[string, string]> {
    for await (const { name, xml } of files) yield [join(folder, name), xml]
  }
  return wrote(await writeFiles(named(out)))
}
