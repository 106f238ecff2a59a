import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { type CompilerOptions, compilerOptionsFor, viteAppOf } from './project.js'

/** Gives the paths that an import may stand for, the likeliest first. */
export type Aliases = (specifier: string) => string[]

function targetsOf({ paths = {}, baseUrl, pathsFolder = '' }: CompilerOptions, specifier: string): string[] {
  // As in TypeScript, an exact name wins, and then the longest text before the star.
  const rank = (name: string): number => (name.includes('*') ? name.indexOf('*') : specifier.length + 1)
  const names = Object.keys(paths).sort((one, other) => rank(other) - rank(one))
  const targets = names.flatMap((name) => {
    const [start = '', end] = name.split('*')
    const fits =
      end === undefined ? specifier === name : specifier.startsWith(start) && specifier.endsWith(end)
    const rest = specifier.slice(start.length, specifier.length - (end?.length ?? 0))
    return (fits ? (paths[name] ?? []) : []).map((to) =>
      resolve(baseUrl ?? pathsFolder, to.split('*').join(rest)),
    )
  })
  return baseUrl ? [...targets, join(baseUrl, specifier)] : targets
}

// Nuxt writes its aliases out only once it has run, so its defaults stand behind them.
function nuxtOptions(root: string): CompilerOptions[] {
  const source = existsSync(join(root, 'app')) ? 'app/*' : '*'
  const paths = {
    '~/*': [source],
    '@/*': [source],
    '~~/*': ['*'],
    '@@/*': ['*'],
    '#shared/*': ['shared/*'],
    '#server/*': ['server/*'],
  }
  return [compilerOptionsFor(join(root, 'package.json'), '.nuxt/tsconfig.json'), { paths, pathsFolder: root }]
}

function jsconfigFor(file: string): CompilerOptions {
  try {
    return compilerOptionsFor(file, 'jsconfig.json')
  } catch {
    // Node never reads this file, so a fault in it must not stop a module that has no alias.
    return {}
  }
}

/** The aliases of a module's `tsconfig.json` and `jsconfig.json`, and Nuxt's. */
export function aliasesFor(file: string): Aliases {
  const app = viteAppOf(file)
  const all = [
    compilerOptionsFor(file),
    jsconfigFor(file),
    ...(app?.tool === 'nuxt' ? nuxtOptions(app.root) : []),
  ]
  return (specifier) =>
    /^[./]|^node:/.test(specifier) ? [] : all.flatMap((options) => targetsOf(options, specifier))
}
