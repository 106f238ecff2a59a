// What SvelteKit's plugin would get wrong, since it takes the command line for a dev server.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const ENV_IMPORTS =
  /import\s*\{([^}]*)\}\s*from\s*['"](\$env\/static\/\w+|\$app\/env\/(?:private|public))['"]/g

const guardCode = (name: string, source: string, index: number): string =>
  `\nimport * as __env${index} from '${source}'\nif (!('${name}' in __env${index})) throw new Error('${source} has no ${name}. Set it in the environment or in .env.')`

/** A Vite plugin that fails, as a build does, on a variable that is not set. It also makes `dev` follow the mode. */
export const asInBuild = {
  name: 'linkweave:sveltekit',
  enforce: 'post',
  config(config: { mode?: string; define?: Record<string, unknown> }): void {
    if (config.define?.__SVELTEKIT_DEV__)
      config.define.__SVELTEKIT_DEV__ = String(config.mode !== 'production')
  },
  transform(code: string): string | undefined {
    const imported = [...code.matchAll(ENV_IMPORTS)].flatMap(([, names = '', source = '']) =>
      [...names.matchAll(/(?:^|,)\s*(\w+)/g)].map(([, name = '']) => ({ name, source })),
    )
    if (imported.length === 0) return undefined
    return code + imported.map(({ name, source }, index) => guardCode(name, source, index)).join('')
  },
}

/** Puts back, at exit, the variables that SvelteKit wrote for a dev server, which must not go on with a build's. */
export function keepDevVariables(root: string): void {
  const folder = join(root, '.svelte-kit/generated/dev/env')
  if (!existsSync(folder)) return
  const kept = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile())
    .map((path) => ({ path, bytes: readFileSync(path) }))
  process.on('exit', () => {
    for (const { path, bytes } of kept)
      if (existsSync(path) && !readFileSync(path).equals(bytes)) writeFileSync(path, bytes)
  })
}
