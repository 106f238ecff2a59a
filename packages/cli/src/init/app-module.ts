// Finds the module that makes the app, which the module that starts it may only import.
import { existsSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { codeIn } from '../routes/scan.js'

const MAKES_APP = /\b(?:express|fastify|hapi\.server)(?:['"]\))?\s*(?:<[^()]*>)?\(|\bnew\s+(?:\w*Hono|Koa)\b/i
const LOCAL_IMPORT = /(?<=\b(?:from|import|require)\s*\(?\s*['"])\.\.?\/[^'"]*/g
const ENDINGS = ['', '.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.tsx', '/index.ts', '/index.js']

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile()

// TypeScript names a module by the extension that it will have.
const fileAt = (path: string): string | undefined =>
  [path, path.replace(/\.[cm]?js$/, '')].flatMap((stem) => ENDINGS.map((end) => stem + end)).find(isFile)

/** The nearest module that makes an app, among `source` and what it imports by relative paths; or else `source`. */
export function appModuleOf(source: string): string {
  const files = new Set([source])
  for (const file of files) {
    const code = codeIn(file)
    if (MAKES_APP.test(code)) return file
    for (const name of code.match(LOCAL_IMPORT) ?? []) {
      const imported = fileAt(join(dirname(file), name))
      if (imported) files.add(imported)
    }
  }
  return source
}
