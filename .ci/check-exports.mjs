// Compares the built package's exports, types included, with .ci/public-exports.txt, so that a break
// shows in review. After adding an export: node .ci/check-exports.mjs --write
import { readFileSync, writeFileSync } from 'node:fs'
import { entriesOf } from './entries.mjs'

const LIST = '.ci/public-exports.txt'
const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const entries = entriesOf(manifest)

const actual = Object.keys(manifest.exports).flatMap((path) => {
  const declarations = entries.find((entry) => entry.path === path)?.types
  if (!declarations) return `linkweave${path.slice(1)}`
  const found = readFileSync(declarations, 'utf8').matchAll(
    /^export (?:type )?\{([^}]*)\}|^export (?:declare )?\w+ (\w+)/gm,
  )
  const names = [...found].flatMap(
    ([, list, name]) => name ?? list.replace(/\btype /g, '').match(/\w+/g) ?? [],
  )
  return names.sort().map((name) => `linkweave${path.slice(1)} ${name}`)
})
if (process.argv.includes('--write')) writeFileSync(LIST, `${actual.join('\n')}\n`)

const promised = readFileSync(LIST, 'utf8').trim().split('\n')
const faults = [
  ...promised.filter((line) => !actual.includes(line)).map((line) => `gone, which breaks users: ${line}`),
  ...actual.filter((line) => !promised.includes(line)).map((line) => `not in ${LIST}: ${line}`),
]
console.log(faults.join('\n') || `${actual.length} exports, as listed`)
process.exitCode = faults.length > 0 ? 1 : 0
