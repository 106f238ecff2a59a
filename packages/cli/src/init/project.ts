import { existsSync } from 'node:fs'
import { dirname, extname, join, relative, sep } from 'node:path'
import { isInModulePackage, nearest } from '../modules/project.js'
import { isModule } from '../modules/run.js'
import { codeIn } from '../routes/scan.js'
import type { RouteSource } from '../routes/types.js'
import { importLine, quoted } from './text.js'

/** What `init` knows of the project. Paths are from the working folder. */
export interface Project {
  /** The app's module, its folder of routes, or a routes file. */
  readonly source: string
  /** The site module. */
  readonly file: string
  /** The folder of `package.json`. */
  readonly root: string
  /** The extension for a new file. */
  readonly extension: '.ts' | '.js'
  /** Whether the app's own code uses `require`. */
  readonly isCommonJs: boolean
  readonly found: RouteSource
}

const EXTENSIONS = ['.ts', '.js', '.mjs', '.mts', '.cjs', '.tsx', '.jsx']

/** The first of these modules that exists in a folder. They are named without an extension. */
export const findModule = (folder: string, ...names: string[]): string | undefined =>
  names.flatMap((name) => EXTENSIONS.map((end) => join(folder, name + end))).find(existsSync)

/** Whether a module, which need not exist yet, is written with `require`. */
export function usesRequire(file: string): boolean {
  if (!file.endsWith('.js')) return file.endsWith('.cjs')
  return !isInModulePackage(file) && !/^(?:import|export)\s/m.test(codeIn(file))
}

/** The relative path by which `importer` names a file or a folder. */
export function pathFrom(importer: string, target: string): string {
  const path = relative(dirname(importer), target).replaceAll(sep, '/')
  return /^\.\.(?:\/|$)/.test(path) ? path : `./${path}`.replace(/\/$/, '')
}

/** A glob for some files in the folder of routes, as a literal. It starts at the project's root, wherever the site module is. */
export const globFrom = ({ root, source }: Project, files: string): string =>
  quoted(`/${relative(root, source).replaceAll(sep, '/')}/${files}`)

/** The line by which the module at `place` imports the site. */
export const importSite = ({ file, isCommonJs }: Project, place: string): string =>
  importLine('site', pathFrom(place, file).replace(/\.([cm]?)tsx?$/, '.$1js'), isCommonJs)

/** The value of a setting in a file, as it is written there, without quotes. */
export const settingIn = (file: string | undefined, name: string): string | undefined =>
  new RegExp(`\\b${name}['"]?(?:\\s*:\\s*\\w+(?=\\s*=))?\\s*[:=]\\s*['"\`]?([^'"\`,;}\\s]+)`).exec(
    codeIn(file),
  )?.[1]

/** Describes the project whose routes were found in `source`, and whose site goes to `file`. */
export function projectOf(source: string, file: string, found: RouteSource): Project {
  const manifest = nearest('package.json', source)
  return {
    source,
    file,
    found,
    root: (manifest && relative('.', dirname(manifest))) || '.',
    extension: extname(file).includes('ts') ? '.ts' : '.js',
    isCommonJs: !found.endpoints && usesRequire(isModule(source) ? source : file),
  }
}
