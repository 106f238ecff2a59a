import { existsSync } from 'node:fs'
import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, extname, join } from 'node:path'
import { about, counted, type Outcome } from '../failure.js'
import type { Flags } from '../flags.js'
import { nearest } from '../modules/project.js'
import { isModule } from '../modules/run.js'
import { readRoutes } from '../routes/source.js'
import { siteModule } from './code.js'
import { RECIPES } from './frameworks/index.js'
import { planSite } from './plan.js'
import { projectOf, usesRequire } from './project.js'

const inShell = (word: string): string => (/^[\w./\\:-]+$/.test(word) ? word : `"${word}"`)

function refuseToOverwrite(file: string): never {
  throw new Error(`${file} exists, and init never overwrites. Name another file with -o.`)
}

// Beside the source, and in its language.
function usualFile(source: string): string {
  const typed = nearest('tsconfig.json', source) ? '.ts' : '.js'
  return join(dirname(source), `site${isModule(source) ? extname(source).replace(/x$/, '') : typed}`)
}

/** Writes a first graph from an app's routes, and says how to mount it. */
export async function init(source: string, { out }: Flags): Promise<Outcome> {
  const file = out ?? usualFile(source)
  if (!isModule(file)) throw new Error(`init writes code, so end ${file} in .ts, .js, .mjs or .cjs.`)
  if (existsSync(file)) refuseToOverwrite(file)
  const found = await readRoutes(source)
  const plan = await about(source, () => planSite(found))

  const project = projectOf(source, file, found)
  const recipe = RECIPES[found.framework ?? 'express']
  // A .js file beside an app that imports is compiled as that app is.
  const followsApp = file.endsWith('.js') && (found.endpoints !== undefined || source.endsWith('.js'))
  const code = siteModule(
    plan,
    followsApp ? project.isCommonJs : usesRequire(file),
    recipe.trailingSlash?.(project) === true,
  )
  await about(file, () =>
    mkdir(dirname(file), { recursive: true }).then(() => writeFile(file, code, { flag: 'wx' })),
  )
  return {
    status: 0,
    output: [
      `Wrote ${file}, with ${counted(plan.pages.length, 'page')}.`,
      'Menus and the sitemap show them to everyone, so give private pages a "visible" guard.\n',
      ...recipe.mount(project),
      `To keep it in step with the routes:\n\n  npx linkweave check ${inShell(file)} --routes ${inShell(source)} --strict\n`,
    ].join('\n'),
  }
}
