import { createRegistry, type LinkIssue, type Registry } from '@linkweave/core'
import { internalsOf } from '@linkweave/core/internal'
import { entriesOf, isCatchAll, languagePrefixes, routeList, withoutLanguage } from '@linkweave/url'
import { about, type Outcome, report, warn } from './failure.js'
import type { Flags } from './flags.js'
import { loadSite, type OnBadRows } from './load.js'
import { isModule } from './modules/run.js'
import { orphanIssues } from './routes/orphans.js'
import { readRoutes } from './routes/source.js'
import type { RouteSource } from './routes/types.js'

/** A site, and what the validations say of it. */
interface Findings {
  readonly site: Registry
  readonly source: RouteSource | undefined
  readonly ignore: readonly string[]
  readonly issues: LinkIssue[]
  /** What `--strict` would add. */
  readonly warnings: LinkIssue[]
}

/** An issue of the graph, or a list whose rows gave fewer pages than they should. */
type Finding = Omit<LinkIssue, 'kind'> & { readonly kind: LinkIssue['kind'] | 'bad_rows' }

const prefixesOf = (site: Registry): string[] => languagePrefixes(internalsOf(site).options.i18n?.languages)

function compare(
  site: Registry,
  source: RouteSource,
  ignore: readonly string[],
  strict: boolean,
): LinkIssue[] {
  if (!source.endpoints) return [...site.validateAgainstRoutes(source.routes, { ignore, strict })]
  // An endpoint may serve a menu link, but one that matches everything would hide each lost page.
  const endpoints = entriesOf(source.endpoints).filter(
    ({ pattern }) => !isCatchAll(withoutLanguage(pattern, prefixesOf(site))),
  )
  const spell = (routes: readonly string[]): string[] =>
    createRegistry()
      .validateAgainstRoutes(routes)
      .map(({ path }) => path)
  const needNoPage = new Set(spell(routeList(endpoints)))
  for (const path of spell(source.routes)) needNoPage.delete(path)
  // The framework puts its base path before every file's route.
  const basePath = internalsOf(site).options.basePath ?? ''
  const issues = site
    .validateAgainstRoutes(
      routeList(
        [...entriesOf(source.routes), ...endpoints].map((route) => ({
          ...route,
          pattern: basePath + route.pattern,
        })),
      ),
      { ignore, strict },
    )
    .filter(({ kind, path }) => kind !== 'missing_route' || !needNoPage.has(path))
  return strict ? [...issues, ...orphanIssues(site, source.orphans ?? [], issues)] : issues
}

/** Loads a site and its routes, and runs both validations. */
export async function inspect(file: string, flags: Flags, onBadRows?: OnBadRows): Promise<Findings> {
  // An app is run first, since it may declare pages at its routes.
  const app =
    flags.routes !== undefined && isModule(flags.routes) ? await readRoutes(flags.routes) : undefined
  const { site, routes, ignore: exported = [] } = await loadSite(file, onBadRows)
  const source =
    flags.routes === undefined
      ? routes && { routes }
      : (app ?? (await readRoutes(flags.routes, prefixesOf(site))))
  return about(file, () => {
    const ignore = [...exported, ...(flags.ignore ?? [])]
    const find = (strict: boolean): LinkIssue[] => (source ? compare(site, source, ignore, strict) : [])
    const issues = [...site.validateGraph(), ...find(flags.strict ?? false)]
    const told = new Set(issues.map(({ message }) => message))
    return { site, source, ignore, issues, warnings: find(true).filter(({ message }) => !told.has(message)) }
  })
}

const coversAll = (pattern: string): string =>
  `"${pattern}" under "ignore" covers every route and page. Remove it, and declare a catch-all route as a page.`

// Finding no issue means nothing unless there was something to look at.
function whyNothingWasChecked({ site, source, ignore }: Findings, { strict }: Flags): string | undefined {
  if (!source && site.toJSON().entries.length === 0)
    return 'the graph is empty, and there are no routes. Name the module that declares the pages.'
  if (!source) return strict ? '--strict needs routes. Export "routes", or pass --routes.' : undefined
  if (source.routes.length === 0)
    return 'no GET route was found. List the routes after the last one is added.'
  const everything = strict && ignore.find(isCatchAll)
  return everything ? coversAll(everything) : undefined
}

/** Both validations. */
export async function check(file: string, flags: Flags): Promise<Outcome> {
  const badRows: Finding[] = []
  const findings = await inspect(file, flags, ({ path = '', message }) =>
    badRows.push({ kind: 'bad_rows', path, message }),
  )
  const { source } = findings
  const issues: Finding[] = [...findings.issues, ...(flags.strict ? badRows : [])]
  const warnings: Finding[] = [...findings.warnings, ...(flags.strict ? [] : badRows)]
  // `/*` under `ignore` is the one fault to name, and not each page that it hides.
  const isBlind = flags.strict && findings.ignore.some(isCatchAll)
  const reason = (issues.length === 0 || isBlind) && whyNothingWasChecked(findings, flags)
  if (reason) throw new Error(`${file}: nothing was checked: ${reason}`)
  // Without --strict, ignoring everything is a way to check the graph alone, so it is only a warning.
  const everything = source && findings.ignore.find(isCatchAll)
  if (everything) warn(coversAll(everything))
  const summary = source
    ? 'in the graph and its routes.'
    : 'in the graph. Routes were not checked: export "routes", or pass --routes.'
  const data = { routesChecked: source !== undefined, issues, ...(warnings.length > 0 && { warnings }) }
  if (!flags.json) for (const { message } of warnings) warn(message)
  return report(data, summary, flags.json)
}
