import { dirname, join } from 'node:path'
import { codeIn } from '../../routes/scan.js'
import { findModule, importSite, type Project } from '../project.js'
import { importLine, NAVIGATION, step } from '../text.js'

/** A framework's one exported middleware. */
interface Hook {
  readonly adapter: string
  /** The names that its file may have, beside the folder of routes. */
  readonly files: readonly [string, ...string[]]
  readonly name: string
  /** The module that has `sequence`. */
  readonly joiner: string
  readonly view: string
  /** Whether an endpoint serves the sitemap, so that the middleware takes no option for it. */
  readonly hasSitemapEndpoint?: boolean
}

/** The steps that export the middleware, or join it to the one that the app has. */
export function mountHook(project: Project, hook: Hook): string[] {
  const { adapter, files, name, joiner, view } = hook
  const [call, origin] = hook.hasSitemapEndpoint
    ? ['navigation(site)', '']
    : [NAVIGATION, ', with your own origin']
  const folder = dirname(project.source)
  const file = findModule(folder, ...files) ?? join(folder, files[0] + project.extension)
  const code = codeIn(file)
  const imports = [importLine('navigation', `linkweave/${adapter}`), importSite(project, file)]
  const then = `Then ${view} has breadcrumbs and a menu, for renderBreadcrumbs and renderMenu of linkweave/html.\n`
  const own = `app${name.replace(/^./, (letter) => letter.toUpperCase())}`
  if (new RegExp(`\\b${name}\\b[^=\\n]*=\\s*sequence\\(`).test(code))
    return [
      step(`In ${file}, add this call as the last of your sequence()${origin}:`, ...imports, call),
      then,
    ]
  if (!new RegExp(`\\b${name}\\b|export\\s*\\*`).test(code))
    return [step(`In ${file}${origin}:`, ...imports, `export const ${name} = ${call}`), then]
  const joined = step(
    `${file} already exports ${name}. Rename yours to ${own}, without "export", and join the two${origin}:`,
    ...(/\bsequence\b/.test(code) ? [] : [importLine('sequence', joiner)]),
    ...imports,
    `export const ${name} = sequence(${own}, ${call})`,
  )
  return [joined, then]
}
