import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { init } from '../init/command.js'
import { readRouteFolder } from './folder.js'

function pagesWith(...names: string[]): string {
  const root = mkdtempSync(join(tmpdir(), 'linkweave-nuxt-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }')
  for (const file of names.map((name) => join(root, 'app/pages', name))) {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, '')
  }
  return join(root, 'app/pages')
}

test.each([
  ['index.vue', ['/']],
  ['404.vue', ['/404']],
  ['(shop)/books/[id].vue', ['/books/:id']],
  ['books/index/new.vue', ['/books/new']],
  ['books/[[page]].vue', ['/books', '/books/:page']],
  ['map.client.vue', ['/map']],
  ['inbox@side.vue', ['/inbox']],
  ['-draft.vue', []],
  ['card.stories.vue', []],
])("Nuxt's %s serves %j", async (name, routes) => {
  const found = await readRouteFolder(pagesWith(name))
  expect([found.framework, [...found.routes]]).toEqual(['nuxt', routes])
})

test('init keeps the site of a Nuxt app on the server, and prints both plugins', async () => {
  const pages = pagesWith('index.vue', 'books/index.vue')
  const { output } = await init(pages, {})
  expect(readFileSync(join(pages, '../../server/site.js'), 'utf8')).toContain("site.page('/books'")
  expect(output).toContain("import { site } from '../site.js'")
  expect(output).toMatch(/defineNitroPlugin\(navigation.*defineNuxtPlugin/s)
})
