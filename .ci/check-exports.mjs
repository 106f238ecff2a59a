// Compares the built package's exports, types included, with .ci/public-exports.txt, so that a break
// shows in review. After adding an export: node .ci/check-exports.mjs --write
import { readFileSync, writeFileSync } from 'node:fs'
import { readDeclarations } from '../scripts/declarations.mjs'
import { manifestOf } from '../scripts/tools.mjs'

const LIST = '.ci/public-exports.txt'
const { entries } = readDeclarations('.')

const actual = Object.keys(manifestOf('.').exports).flatMap((path) => {
  const specifier = `linkweave${path.slice(1)}`
  const entry = entries.find((each) => each.path === path)
  return entry ? entry.exports.map(({ name }) => `${specifier} ${name}`).sort() : specifier
})
if (process.argv.includes('--write')) writeFileSync(LIST, `${actual.join('\n')}\n`)

const promised = readFileSync(LIST, 'utf8').trim().split('\n')
const faults = [
  ...promised.filter((line) => !actual.includes(line)).map((line) => `gone, which breaks users: ${line}`),
  ...actual.filter((line) => !promised.includes(line)).map((line) => `not in ${LIST}: ${line}`),
]
console.log(faults.join('\n') || `${actual.length} exports, as listed`)
process.exitCode = faults.length > 0 ? 1 : 0
