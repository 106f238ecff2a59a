import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'

/** The compiler options that change how a module runs. */
export interface CompilerOptions {
  readonly jsx?: string
  readonly jsxImportSource?: string
  readonly jsxFactory?: string
  readonly jsxFragmentFactory?: string
  readonly experimentalDecorators?: boolean
  /** An absolute path. */
  readonly baseUrl?: string
  readonly paths?: Readonly<Record<string, readonly string[]>>
  /** The folder of the file that gave `paths`. */
  readonly pathsFolder?: string
}

/** The nearest file of that name, beside `file` or above it. */
export function nearest(name: string, file: string): string | undefined {
  for (let folder = dirname(resolve(file)); ; folder = dirname(folder)) {
    if (existsSync(join(folder, name))) return join(folder, name)
    if (folder === dirname(folder)) return undefined
  }
}

// A tsconfig may have comments and trailing commas.
function readJson<Shape>(file: string): Shape {
  const text = readFileSync(file, 'utf8')
    .replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\//g, '$1')
    .replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g, '$1')
  try {
    return JSON.parse(text.trim() || '{}')
  } catch (error) {
    throw new Error(`${file} is not valid JSON (${(error as Error).message}).`)
  }
}

/** Whether Node takes a `.js` file at this place for an ES module. */
export function isInModulePackage(file: string): boolean {
  const manifest = nearest('package.json', file)
  return manifest !== undefined && readJson<{ type?: string }>(manifest).type === 'module'
}

function findBase(name: string, config: string): string[] {
  for (const candidate of [`${name}.json`, `${name}/tsconfig.json`, name]) {
    try {
      return [createRequire(config).resolve(candidate)]
    } catch {
      // A base may be one that a framework has yet to generate.
    }
  }
  return []
}

function optionsIn(config: string, below: readonly string[]): CompilerOptions {
  if (below.includes(config)) return {}
  const own = readJson<{ extends?: string | string[]; compilerOptions?: CompilerOptions }>(config)
  const bases = [own.extends ?? []].flat().flatMap((name) => findBase(name, config))
  const { baseUrl, paths } = own.compilerOptions ?? {}
  return Object.assign(
    {},
    ...bases.map((base) => optionsIn(base, [...below, config])),
    own.compilerOptions,
    baseUrl !== undefined && { baseUrl: resolve(dirname(config), baseUrl) },
    paths && { pathsFolder: dirname(config) },
  )
}

/** The options of the nearest config file of that name, with those that it extends. */
export function compilerOptionsFor(file: string, name = 'tsconfig.json'): CompilerOptions {
  const config = nearest(name, file)
  return config ? optionsIn(config, []) : {}
}

/** An app whose modules are built by Vite. */
export interface ViteApp {
  readonly tool: 'astro' | 'nuxt' | 'vite'
  readonly root: string
}

/** The folder of the nearest `package.json`, or else the current one. */
export const rootOf = (file: string): string =>
  dirname(nearest('package.json', file) ?? resolve('package.json'))

function dependsOnAstro(folder: string): boolean {
  const manifest = join(folder, 'package.json')
  if (!existsSync(manifest) || !existsSync(join(folder, 'src/pages'))) return false
  const { dependencies, devDependencies } = readJson<Record<string, object | undefined>>(manifest)
  return 'astro' in { ...dependencies, ...devDependencies }
}

/** The app that a file is in, going by the config files between it and its `package.json`. */
export function viteAppOf(file: string): ViteApp | undefined {
  for (let root = dirname(resolve(file)); ; root = dirname(root)) {
    const tool = (['astro', 'nuxt', 'vite'] as const).find((name) =>
      ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].some((end) => existsSync(join(root, `${name}.config.${end}`))),
    )
    if (tool) return { tool, root }
    // Astro needs no config file.
    if (dependsOnAstro(root)) return { tool: 'astro', root }
    if (existsSync(join(root, 'package.json')) || root === dirname(root)) return undefined
  }
}
