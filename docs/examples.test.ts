// Runs the code in the manual. The `ts` and `tsx` blocks of a page run in order, each able to use what
// the earlier ones declared. `expression // → value` is asserted, and `<!-- test … -->` holds unseen steps.
// A block after `<!-- from FILE -->` is instead an excerpt of an app that .ci/check-examples.mjs runs.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const pagesIn = (folder) =>
  readdirSync(here(folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : pagesIn(`${folder}${entry.name}/`)
    return entry.name.endsWith('.md') ? folder + entry.name : []
  })
const pages = ['../README.md', ...pagesIn('./')]

const PRELUDE = `/** @jsxImportSource hono/jsx */
import { createServer } from 'node:http'
import { expect } from 'vitest'
import { listen } from '../../packages/server/src/testing/servers.js'
const serve = (app) => listen(createServer(app))
`

function toStatements(code) {
  return code
    .replace(/^import type .*$/gm, '')
    .replace(/^import (\{[^}]*\}) from ('.*')$/gm, (_, names, from) => {
      return `const ${names.replace(/type \w+,?/g, '').replaceAll(' as ', ': ')} = await import(${from})`
    })
    .replace(/^import (\w+) from ('.*')$/gm, 'const { default: $1 } = await import($2)')
    .replace(/^export (default )?/gm, (_, isDefault) => (isDefault ? 'void ' : ''))
    .replace(/^.*\.listen\(.*3000.*$/gm, '')
    .replace(/^([\w([].*?(?:\n[ )}\]].*?)*?)\s+\/\/ → (.*(?:\n\/\/ {2,}.*)*)$/gm, (_, actual, expected) => {
      return `expect(${actual}).toEqual(${expected.replaceAll('\n//', '\n')})`
    })
}

const EXCERPT = /^<!-- from (\S+) -->\n+```\w*\n(.*?)^```$/gms

function blocksOf(page) {
  const text = readFileSync(here(page), 'utf8').replace(EXCERPT, '')
  const blocks = [...text.matchAll(/^```(\w+)\n(.*?)^```$|^<!-- test\s(.*?)-->$/gms)]
  return blocks.flatMap(([, language, code, unseen]) => {
    if (unseen || /^tsx?$/.test(language)) return toStatements(unseen ?? code)
    // A template or a file's text, for the unseen step that follows it.
    return /^(?:sh|text)$/.test(language) ? [] : `const snippet = ${JSON.stringify(code)}`
  })
}

test.each(pages.filter((page) => blocksOf(page).length > 0))('the examples in %s run', async (page) => {
  const blocks = blocksOf(page)
  const file = here(`.examples/${page.replace(/\W/g, '')}.tsx`)
  mkdirSync(here('.examples'), { recursive: true })
  writeFileSync(
    file,
    `${PRELUDE}export async function run() {${blocks.map((block) => `{\n${block}\n`).join('')}${'}'.repeat(blocks.length)}}`,
  )
  await expect((await import(file)).run()).resolves.toBeUndefined()
})

const quoting = pages.filter((page) => /<!--\s*from\b/.test(readFileSync(here(page), 'utf8')))

test.each(quoting)('the excerpts in %s are in their files', (page) => {
  const text = readFileSync(here(page), 'utf8')
  expect(text.replace(EXCERPT, ''), 'a mark with no block after it').not.toMatch(/<!--\s*from\b/)
  for (const [, file, code] of text.matchAll(EXCERPT)) {
    expect(file).toMatch(/^packages\/examples\//)
    expect(code.trim(), file).not.toBe('')
    expect(readFileSync(here(`../${file}`), 'utf8'), file).toContain(code)
  }
})

test.each(pages)('the links in %s lead to files', (page) => {
  const targets = [...readFileSync(here(page), 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    ([, target]) => target,
  )
  const base = new URL(page, import.meta.url)
  for (const target of targets) expect(() => readFileSync(new URL(target, base)), target).not.toThrow()
  expect(readFileSync(base, 'utf8')).toMatch(/^# /)
})
