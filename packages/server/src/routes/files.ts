// Declares pages at the places of their files. Each framework's convention is in `file-conventions.ts` of
// `@linkweave/url`, where the command line reads it too.
import { LinkweaveError, type Registry } from '@linkweave/core'
import { internalsOf } from '@linkweave/core/internal'
import {
  type FileConvention,
  inexactnessOfSegments,
  inLanguages,
  languagePrefixes,
  pagePatternsOf,
  patternKey,
  patternsOfSegments,
  withoutLanguage,
} from '@linkweave/url'
import { addPlace, declareMark, type Handle, isNoPage, type Mark, markFor, markOf } from './mark.js'

/** What `import.meta.glob(files, { eager: true })` gives: modules by the paths of their files. */
export type PageModules = Readonly<Record<string, unknown>>

/** The page of one file. */
interface FilePage {
  readonly file: string
  readonly mark: Mark
  readonly patterns: readonly string[]
  /** The pattern of its numbered pages, if it has them. */
  readonly numbered: string | undefined
}

function refuse(file: string, problem: string): never {
  throw new LinkweaveError('invalid_option', `declarePages(): ${file} ${problem}`)
}

/** The folders that lead from the folder of routes to a file, and its name. */
export function placeOf(file: string, { root }: FileConvention): [folders: string[], name: string] {
  const names = file.split(/[/\\]/)
  const at = names.indexOf(root)
  // A relative path may start inside the folder of routes, and lead through another folder of that name.
  if (at < 0 || (names[0] !== '' && names.slice(0, at).some((name) => !/^(?:\.\.?|src|app)$/.test(name))))
    refuse(file, `is not in the folder "${root}". Start the glob at the project's root, with "/".`)
  return [names.slice(at + 1, -1), names.at(-1) as string]
}

function markIn(file: string, module: unknown, names: readonly string[]): Mark {
  if (typeof module === 'function') refuse(file, 'is not loaded. Pass { eager: true } to import.meta.glob().')
  const cycle = 'If it imports the site module, which imports it, remove that import.'
  let values: unknown[]
  try {
    values = names.map((name) => Object(module)[name])
  } catch {
    refuse(file, `has not run yet. ${cycle}`)
  }
  const [value, other] = new Set(values.filter((one) => one !== undefined))
  const choices = names.map((name) => `"${name}"`).join(' or ')
  if (value === undefined) refuse(file, `exports no options. Export them as ${choices}. ${cycle}`)
  if (other !== undefined) refuse(file, `exports options twice. Keep either ${choices}.`)
  if (!markOf(value) && Object.prototype.toString.call(value) !== '[object Object]')
    refuse(file, `must export options as ${choices}, such as page({ title: "Books" }).`)
  return markFor(value)
}

function pageOf(file: string, module: unknown, convention: FileConvention, prefixes: string[]): FilePage {
  const [folders, name] = placeOf(file, convention)
  const beside = convention.pageBeside(name)
  const route = convention.routeOf(folders, beside ?? name)
  if (!route?.isPage)
    refuse(
      file,
      `belongs to no page. Options stand in a page's own file, or in ${convention.optionsFile} beside it. Rename it, or leave it out of the glob.`,
    )
  const mark = markIn(file, module, beside ? ['default', 'page'] : [convention.exportName])
  const [segments = []] = inLanguages(route.segments, prefixes)
  const reason = inexactnessOfSegments(segments)
  if (reason) refuse(file, `${reason}, which no page's pattern can. Declare its page with site.page().`)
  const isPaged = convention.paging !== undefined && segments.at(-1) === convention.paging
  const numbered = isPaged ? patternsOfSegments(segments, false).at(-1) : undefined
  const patterns = pagePatternsOf(segments, convention, prefixes)
  return { file, mark, patterns, numbered: numbered && withoutLanguage(numbered, prefixes) }
}

/** The page that gets each pattern. One with several patterns gives way to one that has no other. */
function ownersOf(pages: readonly FilePage[]): Map<string, FilePage> {
  const owners = new Map<string, FilePage>()
  for (const page of [...pages].sort((a, b) => a.patterns.length - b.patterns.length))
    for (const pattern of page.patterns) {
      const owner = owners.get(patternKey(pattern))
      if (!owner) owners.set(patternKey(pattern), page)
      else if (owner === page)
        refuse(page.file, 'has optional params that no URL tells apart. Declare its page with site.page().')
      else if (owner.patterns.length === page.patterns.length)
        refuse(page.file, `and ${owner.file} both describe ${pattern}. Keep the options in one of them.`)
    }
  return owners
}

/** Declares the page of each module at its file's place: all of them, or none if one is refused. */
export function declareFiles<Context>(
  site: Registry<Context>,
  modules: PageModules,
  convention: FileConvention,
): void {
  const files = Object.entries(modules ?? {})
  if (files.length === 0)
    refuse(
      'the glob',
      `found no file. Put options in ${convention.optionsFile} beside a page, or correct the glob.`,
    )
  const prefixes = languagePrefixes(internalsOf(site).options.i18n?.languages)
  const pages = files.map(([file, module]) => pageOf(file, module, convention, prefixes))
  const owners = ownersOf(pages)

  function declare({ file, mark }: FilePage, path: string): Handle {
    try {
      return declareMark(site, mark, path)
    } catch (cause) {
      if (!(cause instanceof LinkweaveError)) throw cause
      throw new LinkweaveError(cause.code, `declarePages(): ${file}: ${cause.message}`, { cause, path })
    }
  }

  const declared = site.batch(() =>
    pages.flatMap((page) => {
      const places = page.patterns.map((path) => ({
        mark: page.mark,
        path,
        handle: owners.get(patternKey(path)) === page ? declare(page, path) : undefined,
      }))
      if (page.numbered && !owners.has(patternKey(page.numbered)))
        declareMark(site, isNoPage(page.mark) ? page.mark : markFor({}), page.numbered)
      return places
    }),
  )
  for (const { mark, path, handle } of declared) addPlace(mark, path, [''], handle)
}
