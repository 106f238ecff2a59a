// Runs the code in the manual, and asserts each `expression // → value`. examples.ts says what counts as code.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { blocksOf, EXCERPT, here, pages, toStatements } from './examples.js'

const PRELUDE = `/** @jsxImportSource hono/jsx */
import { createServer } from 'node:http'
import { expect } from 'vitest'
import { listen } from '../../packages/server/src/testing/servers.js'
const serve = (app) => listen(createServer(app))
`

function toTest(code) {
  return toStatements(code)
    .replace(/^.*\.listen\(.*3000.*$/gm, '')
    .replace(/^([\w([].*?(?:\n[ )}\]].*?)*?)\s+\/\/ → (.*(?:\n\/\/ {2,}.*)*)$/gm, (_, actual, expected) => {
      return `expect(${actual}).toEqual(${expected.replaceAll('\n//', '\n')})`
    })
}

test.each(pages.filter((page) => blocksOf(page).length > 0))('the examples in %s run', async (page) => {
  const blocks = blocksOf(page).map(({ code }) => (code.startsWith('const snippet = ') ? code : toTest(code)))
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
