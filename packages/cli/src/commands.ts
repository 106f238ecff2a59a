import { join } from 'node:path'
import { type LinkIssue, sitemapFiles } from 'linkweave'
import { drawGraph, inspectorPage } from 'linkweave/inspector'
import { crawl } from './crawl.js'
import { about, counted, type Outcome, report } from './failure.js'
import { readRoutes, writeFiles } from './files.js'
import { type Loaded, loadSite } from './load.js'

/** The flags of all commands, as given. */
export interface Flags {
  readonly routes?: string
  readonly ignore?: string[]
  readonly json?: boolean
  readonly format?: string
  readonly out?: string
  readonly origin?: string
  readonly 'max-pages'?: string
  readonly concurrency?: string
  readonly timeout?: string
}

const printed = (output: string): Outcome => ({ status: 0, output })
const wrote = (names: string[]): Outcome => printed(names.map((name) => `Wrote ${name}\n`).join(''))

async function inspect(file: string, flags: Flags): Promise<Loaded & { issues: LinkIssue[] }> {
  const { site, routes: exported, ignore = [] } = await loadSite(file)
  const routes = flags.routes === undefined ? exported : await readRoutes(flags.routes)
  const mismatches = await about(file, () =>
    routes ? site.validateAgainstRoutes(routes, { ignore: [...ignore, ...(flags.ignore ?? [])] }) : [],
  )
  return { site, routes, issues: [...site.validateGraph(), ...mismatches] }
}

/** Both validations. */
export async function check(file: string, flags: Flags): Promise<Outcome> {
  const { issues, routes } = await inspect(file, flags)
  const summary = routes
    ? 'in the graph and its routes.'
    : 'in the graph. Routes were not checked: export "routes", or pass --routes.'
  return report({ routesChecked: routes !== undefined, issues }, summary, flags.json)
}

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

function limitOf(
  flags: Flags,
  name: 'max-pages' | 'concurrency' | 'timeout',
  usual: number,
  max: number,
): number {
  const value = Number(flags[name] ?? usual)
  if (!Number.isInteger(value) || value < 1 || value > max)
    throw new Error(`--${name} takes a whole number from 1 to ${max}.`)
  return value
}

/** Dead links and `up` cycles on a running site. */
export async function crawlSite(url: string, flags: Flags): Promise<Outcome> {
  const limits = {
    maxPages: limitOf(flags, 'max-pages', 1000, 1_000_000),
    concurrency: limitOf(flags, 'concurrency', 4, 64),
    seconds: limitOf(flags, 'timeout', 60, 86_400),
  }
  const showProgress = (text: string): unknown =>
    process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`)
  const result = await about(url, () =>
    crawl(url, limits, (done, found) => showProgress(`${done} of ${found} URLs`)),
  )
  showProgress('')
  const cut =
    result.stoppedBy &&
    ` Some links are unread; raise --${result.stoppedBy === 'pages' ? 'max-pages' : 'timeout'}.`
  return report(result, `on ${counted(result.pages, 'page')}.${cut ?? ''}`, flags.json)
}
