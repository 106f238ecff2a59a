// Turns a page of the manual into a program. Its `ts` and `tsx` blocks follow each other, each nested in the
// one before, so that it can use what that declared. `<!-- test … -->` holds steps that readers do not see.
// A block after `<!-- from FILE -->` is instead an excerpt of an app that .ci/check-examples.mjs runs.
import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** A piece of a page's program, which starts at `line` of the page. */
export interface Block {
  readonly code: string
  readonly line: number
  readonly isShown: boolean
}

/** The file at a path from docs/. */
export const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

function pagesIn(folder: string): string[] {
  return readdirSync(here(folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : pagesIn(`${folder}${entry.name}/`)
    return entry.name.endsWith('.md') ? folder + entry.name : []
  })
}

/** Every page of the manual, as a path from docs/. */
export const pages: string[] = ['../README.md', ...pagesIn('./')]

/** An excerpt: the file that it is from, and its code. */
export const EXCERPT = /^<!-- from (\S+) -->\n+```\w*\n(.*?)^```$/gms

/** A page's examples. The generated reference has none: its blocks are signatures. */
export function blocksOf(page: string): Block[] {
  if (page.startsWith('./reference/api/')) return []
  const text = readFileSync(here(page), 'utf8').replace(EXCERPT, (excerpt) => excerpt.replace(/./g, ''))
  return [...text.matchAll(/^```(\w+)\n(.*?)^```$|^<!-- test(\s.*?)-->$/gms)].flatMap((match): Block[] => {
    const [, language = '', code = '', unseen] = match
    const line = text.slice(0, match.index).split('\n').length
    if (unseen) return [{ code: unseen.replace(/^ /, ''), line, isShown: false }]
    if (/^tsx?$/.test(language)) return [{ code, line: line + 1, isShown: true }]
    if (/^(?:sh|text)$/.test(language)) return []
    // A template or a file's text, for the unseen step that follows it.
    return [{ code: `const snippet = ${JSON.stringify(code)}`, line, isShown: false }]
  })
}

/** An import: whether it is of types, its default name, its other names, and its module in quotes. */
export const IMPORT = /^import (type )?(?:(\w+),? )?(?:\{([^}]*)\} )?from ('.*')/gm

/** Rewrites imports and exports as statements that may stand in a block, each on the lines that it had. */
export function toStatements(code: string): string {
  return code
    .replace(IMPORT, (_, isType, main, list, from) => {
      const names: string[] = (list ?? '').split(',').map((name: string) => name.trim())
      if (main) names.push(`default as ${main}`)
      const types = names.filter((name) => name && (isType || name.startsWith('type ')))
      const values = names.filter((name) => name && !types.includes(name))
      const lines = '\n'.repeat((list ?? '').split('\n').length - 1)
      if (values.length === 0) return lines
      return `const { ${values.join(', ').replaceAll(' as ', ': ')} } = await import(${from});${lines}`
    })
    .replace(/^export (default )?/gm, (_, isDefault) => (isDefault ? 'void ' : ''))
}
