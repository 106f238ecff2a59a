import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { nearest } from './project.js'

/** The real path of the manifest of a package that `from` can import. */
export function installed(name: string, from: string): string {
  const manifest = nearest(join('node_modules', name, 'package.json'), from)
  if (!manifest)
    throw new Error(`it needs the app's own ${name}, which is not installed. Install its dependencies.`)
  return realpathSync(manifest)
}

/** Imports a package, or one of its entry points, as `from` would. */
export async function importInstalled<Exports>(specifier: string, from: string): Promise<Exports> {
  const manifest = installed(specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/'), from)
  const { createJiti } = await import('jiti')
  return import(createJiti(manifest, { fsCache: false }).esmResolve(specifier))
}
