import { readFile } from 'node:fs/promises'
import { parseArgs } from 'node:util'
import { check, crawlSite, type Flags, graph, sitemap, tree } from './commands.js'
import type { Outcome } from './failure.js'

const HELP = `Usage: linkweave COMMAND

  check FILE [--routes FILE] [--ignore PATTERN]... [--json]
      Find faults in the graph, pages without a route, and routes without a page.
  tree FILE
      Show the site as a tree.
  graph FILE --format html|svg|mermaid|dot|json [-o OUT]
      Draw the graph. Like tree, it takes --routes and --ignore, to mark those issues.
  sitemap FILE --origin URL [-o DIR]
      Write sitemap.xml.
  crawl URL [--max-pages 1000] [--concurrency 4] [--timeout 60] [--json]
      Follow a running site's Link headers, and report dead links and up cycles.

FILE is a TypeScript or JavaScript module that exports "site" (and perhaps "routes",
"ignore" and "sitemap"), or the JSON of site.toJSON(). A routes file has one route a line.

Exit status: 0 fine, 1 issues found, 2 could not run.
`

const text = { type: 'string' } as const
const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  json: { type: 'boolean' },
  ignore: { type: 'string', multiple: true },
  out: { type: 'string', short: 'o' },
  routes: text,
  format: text,
  origin: text,
  'max-pages': text,
  concurrency: text,
  timeout: text,
} as const

const COMMANDS = new Map<
  string | undefined,
  [(subject: string, flags: Flags) => Promise<Outcome>, ...(keyof Flags)[]]
>([
  ['check', [check, 'routes', 'ignore', 'json']],
  ['tree', [tree, 'routes', 'ignore']],
  ['graph', [graph, 'routes', 'ignore', 'format', 'out']],
  ['sitemap', [sitemap, 'origin', 'out']],
  ['crawl', [crawlSite, 'max-pages', 'concurrency', 'timeout', 'json']],
])

function refuse(problem: string): never {
  throw new Error(`${problem} See linkweave --help.`)
}

/** Runs a command line. Throws when it cannot. */
export async function run(args: string[]): Promise<Outcome> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  if (values.help) return { status: 0, output: HELP }
  if (values.version) {
    const { version } = JSON.parse(await readFile(new URL('../../../package.json', import.meta.url), 'utf8'))
    return { status: 0, output: `${version}\n` }
  }
  const [name, subject, ...extra] = positionals
  const [command, ...flags] =
    COMMANDS.get(name) ?? refuse(name ? `there is no command "${name}".` : 'a command is missing.')
  if (subject === undefined || extra.length > 0)
    refuse(`${name} takes one ${name === 'crawl' ? 'URL' : 'FILE'}.`)
  const stray = Object.keys(values).find((flag) => !flags.includes(flag as keyof Flags))
  if (stray) refuse(`${name} has no --${stray}.`)
  return command(subject, values)
}
