import { readFile } from 'node:fs/promises'
import { parseArgs } from 'node:util'
import { check } from './check.js'
import { graph, sitemap, tree } from './commands.js'
import { CRAWL_FLAGS, CRAWL_HELP, crawlCommand } from './crawl/command.js'
import { diff } from './diff/command.js'
import type { Outcome } from './failure.js'
import type { Flags } from './flags.js'
import { init } from './init/command.js'
import { types } from './types/command.js'

const HELP = `Usage: linkweave COMMAND

  init SOURCE [-o FILE] [--at-routes]
      Write a first graph from an app's routes, and show how to mount it.
      With --at-routes, say what to put at each route, so that no path is typed twice.
  check FILE [--routes SOURCE] [--ignore PATTERN]... [--strict] [--json]
      Find faults in the graph, pages without a route, and routes without a page.
      What is only probably wrong is a warning, or with --strict an issue.
  tree FILE
      Show the site as a tree.
  graph FILE --format html|svg|mermaid|dot|json [-o OUT]
      Draw the graph. Like tree, it takes --routes and --ignore, to mark those issues.
  sitemap FILE --origin URL [-o DIR]
      Write sitemap.xml.
  types FILE -o OUT.d.ts [--check]
      Write the known patterns as types, so that an href to no page does not compile.
      With --check, write nothing, and fail if OUT is stale.
  diff OLD NEW [--allow PATTERN]... [--json | --format markdown]
      Compare two FILEs, and fail if a URL now leads nowhere or a page lost its guard.
${CRAWL_HELP}

FILE is a TypeScript or JavaScript module that exports "site" (and perhaps "routes",
"ignore" and "sitemap"), or the JSON of site.toJSON().
SOURCE is a module that exports or starts an app, a file with one route a line, or a
folder of Astro, SvelteKit, Next or Nuxt routes.

Exit status: 0 fine, 1 issues found, 2 could not run.
`

const text = { type: 'string' } as const
const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  strict: { type: 'boolean' },
  ignore: { type: 'string', multiple: true },
  out: { type: 'string', short: 'o' },
  'at-routes': { type: 'boolean' },
  check: { type: 'boolean' },
  allow: { type: 'string', multiple: true },
  routes: text,
  format: text,
  origin: text,
  ...CRAWL_FLAGS,
} as const

type AnyFlags = Flags & Parameters<typeof crawlCommand>[1]

const COMMANDS = new Map<
  string | undefined,
  [(subject: string, flags: AnyFlags, other: string) => Promise<Outcome>, ...string[]]
>([
  ['init', [init, 'out', 'at-routes']],
  ['check', [check, 'routes', 'ignore', 'strict', 'json']],
  ['tree', [tree, 'routes', 'ignore']],
  ['graph', [graph, 'routes', 'ignore', 'format', 'out']],
  ['sitemap', [sitemap, 'origin', 'out']],
  ['types', [types, 'out', 'check']],
  ['diff', [diff, 'allow', 'json', 'format']],
  ['crawl', [crawlCommand, ...Object.keys(CRAWL_FLAGS)]],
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
  if (name === 'diff' && extra.length !== 1) refuse('diff takes two files, OLD and NEW.')
  if (subject === undefined || (name !== 'diff' && extra.length > 0))
    refuse(`${name} takes one ${name === 'crawl' ? 'URL' : name === 'init' ? 'SOURCE' : 'FILE'}.`)
  const stray = Object.keys(values).find((flag) => !flags.includes(flag))
  if (stray) refuse(`${name} has no --${stray}.`)
  return command(subject, values, extra[0] ?? '')
}
