import { existsSync } from 'node:fs'
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { dirname, extname, join, relative, sep } from 'node:path'
import { about, counted, type Outcome } from '../failure.js'
import type { Flags } from '../flags.js'
import { isInModulePackage, nearest } from '../modules/project.js'
import { isModule } from '../modules/run.js'
import { readRoutes } from '../routes/source.js'
import type { Framework } from '../routes/types.js'
import { mountingAdvice, siteModule, sitemapAdvice } from './code.js'
import { planSite } from './plan.js'

const HOOK_FILES: Partial<Record<Framework, string>> = { astro: 'middleware', sveltekit: 'hooks.server' }

const inShell = (word: string): string => (/^[\w./\\:-]+$/.test(word) ? word : `"${word}"`)

function refuseToOverwrite(file: string): never {
  throw new Error(`${file} exists, and init never overwrites. Name another file with -o.`)
}

// Beside the source, and in its language.
function usualFile(source: string): string {
  const typed = nearest('tsconfig.json', source) ? '.ts' : '.js'
  return join(dirname(source), `site${isModule(source) ? extname(source).replace(/x$/, '') : typed}`)
}

async function usesRequire(file: string): Promise<boolean> {
  if (!file.endsWith('.js')) return file.endsWith('.cjs')
  if (isInModulePackage(file)) return false
  return !existsSync(file) || !/^(?:import|export)\s/m.test(await readFile(file, 'utf8'))
}

function specifierOf(file: string, importer: string): string {
  const path = relative(dirname(importer), file)
    .replaceAll(sep, '/')
    .replace(/\.([cm]?)tsx?$/, '.$1js')
  return path.startsWith('../') ? path : `./${path}`
}

/** Writes a first graph from an app's routes, and says how to mount it. */
export async function init(source: string, { out }: Flags): Promise<Outcome> {
  const file = out ?? usualFile(source)
  if (!isModule(file)) throw new Error(`init writes code, so end ${file} in .ts, .js, .mjs or .cjs.`)
  if (existsSync(file)) refuseToOverwrite(file)
  const found = await readRoutes(source)
  const plan = await about(source, () => planSite(found))

  const { framework } = found
  const isBundled = found.endpoints !== undefined
  const hook = framework && HOOK_FILES[framework]
  const extension = extname(file).includes('ts') ? '.ts' : '.js'
  const inFolder = hook ? join(dirname(source), hook + extension) : join(source, `page${extension}x`)
  const place = isBundled ? inFolder : source
  const appUsesRequire = !isBundled && (await usesRequire(isModule(source) ? source : file))
  // A .js file beside an app that imports is compiled as that app is.
  const followsApp = file.endsWith('.js') && (isBundled || source.endsWith('.js'))
  const code = siteModule(plan, followsApp ? appUsesRequire : await usesRequire(file))
  await about(file, () =>
    mkdir(dirname(file), { recursive: true }).then(() => writeFile(file, code, { flag: 'wx' })),
  )

  const specifier = specifierOf(file, place)
  return {
    status: 0,
    output: [
      `Wrote ${file}, with ${counted(plan.pages.length, 'page')}.${plan.others.length > 0 ? ` Taken for no pages: ${plan.others.join(' ')}` : ''}`,
      'Menus and the sitemap show them to everyone, so give private pages a "visible" guard.\n',
      mountingAdvice(
        framework,
        place,
        framework === 'next' ? specifier.replace(/\.js$/, '') : specifier,
        appUsesRequire,
      ),
      sitemapAdvice(plan, framework),
      `To keep it in step with the routes:\n\n  npx linkweave check ${inShell(file)} --routes ${inShell(source)} --strict\n`,
    ]
      .filter(Boolean)
      .join('\n'),
  }
}
