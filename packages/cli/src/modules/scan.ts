import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { aliasesFor } from './aliases.js'
import { builtInLoader, locate } from './built-in.js'

const NEVER_RUN = /^\s*\/\/.*|^\s*\/\*[\s\S]*?\*\/|\b(?:import|export)\s+type\s[^'"=;]*['"].*?['"]/gm
const IMPORTS = /\b(?:from|import)\s*\(?\s*['"]([^'"\n]+)['"]/g
const VITES_OWN = /^(?:\$|astro:|virtual:)|\?\w+$/

/**
 * Whether a module, or one of the project's that it imports, uses what only Vite provides.
 * Running it would not tell: a list may do so later, and `import.meta.env` would just be empty.
 */
export async function usesVite(path: string): Promise<boolean> {
  // It cannot be set up while the tsconfig extends one that the framework has yet to write.
  const jiti = await builtInLoader(path).catch(() => undefined)
  if (!jiti) return true
  const aliases = aliasesFor(path)
  const files = new Set([path])
  for (const file of files) {
    const code = readFileSync(file, 'utf8').replace(NEVER_RUN, '')
    if (/\bimport\.meta\.(?:env|glob)\b/.test(code)) return true
    for (const [, specifier = ''] of code.matchAll(IMPORTS)) {
      const url = specifier.includes(':') ? undefined : locate(jiti, aliases, specifier, file)
      if (!url && VITES_OWN.test(specifier)) return true
      if (!url?.startsWith('file:') || /\/node_modules\//.test(url) || /^linkweave\b/.test(specifier))
        continue
      if (/\.(?:astro|svelte|vue|mdx?)$|\?\w+$/.test(url)) return true
      if (/\.[cm]?[jt]sx?$/.test(url)) files.add(fileURLToPath(url))
    }
  }
  return false
}
