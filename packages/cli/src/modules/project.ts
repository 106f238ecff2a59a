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
  return Object.assign({}, ...bases.map((base) => optionsIn(base, [...below, config])), own.compilerOptions)
}

/** The options of the nearest `tsconfig.json`, with those that it extends. */
export function compilerOptionsFor(file: string): CompilerOptions {
  const config = nearest('tsconfig.json', file)
  return config ? optionsIn(config, []) : {}
}
