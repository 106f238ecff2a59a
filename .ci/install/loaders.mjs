// Loads the installed package by require: in Node, in Jest and in a bundler.
import assert from 'node:assert/strict'
import { copyFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { read, run } from '../../scripts/tools.mjs'

/** Checks that Node's require and import give the same objects, and gives each entry point's names. */
export function checkNode(folder, specifiers) {
  writeFileSync(
    join(folder, 'same.cjs'),
    `const assert = require('node:assert/strict')
    Promise.all(${JSON.stringify(specifiers)}.map(async (specifier) => {
      const imported = await import(specifier)
      for (const name in imported) assert.equal(require(specifier)[name], imported[name], specifier + ' ' + name)
      return [specifier, Object.keys(imported)]
    })).then((names) => require('node:fs').writeFileSync('names.json', JSON.stringify(Object.fromEntries(names))))`,
  )
  run(folder, process.execPath, 'same.cjs')
  console.log(`Node: require and import give the same objects from ${specifiers.length} entry points`)
  return JSON.parse(read(folder, 'names.json'))
}

/** Runs in-jest.cjs with no settings, and again in jsdom. It reads the names that checkNode wrote. */
export function checkJest(folder) {
  copyFileSync('.ci/install/in-jest.cjs', join(folder, 'package.test.js'))
  for (const flags of [[], ['--env=jsdom']]) {
    const output = run(folder, process.execPath, 'node_modules/jest/bin/jest.js', ...flags)
    console.log(`${['jest', ...flags].join(' ')}: ${/^Tests: +(.*)/m.exec(output)[1]}`)
  }
}

/** Checks that a bundler takes the ES modules even for require, so that a bundle holds one copy. */
export function checkBundler(folder) {
  const { metafile } = buildSync({
    stdin: { contents: "export * from 'linkweave/html'\nrequire('linkweave')", resolveDir: folder },
    bundle: true,
    write: false,
    metafile: true,
  })
  const files = Object.keys(metafile.inputs).filter((file) => file.includes('node_modules/linkweave/dist'))
  assert.ok(files.length > 0 && files.every((file) => file.endsWith('.js')), `Bundled ${files.join(', ')}`)
  console.log('esbuild: require and import bundle the same files')
}
