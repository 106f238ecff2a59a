// Compares the built package's exports, types included, with .ci/public-exports.txt, so that a break
// shows in review. After adding an export: node .ci/check-exports.mjs --write
import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { entriesOf } from '../scripts/entries.mjs'

const LIST = '.ci/public-exports.txt'
const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const entries = entriesOf(manifest)

function namesIn(file) {
  const found = readFileSync(file, 'utf8').matchAll(
    /^export (?:type )?\* from '(.*)\.c?js'|^export (?:type )?\{([^}]*)\}|^export (?:declare )?\w+ (\w+)/gm,
  )
  const names = [...found].flatMap(([, all, list, name]) =>
    all
      ? namesIn(join(dirname(file), `${all}.d.ts`))
      : (name ?? list.replace(/\btype |\w+ as /g, '').match(/\w+/g) ?? []),
  )
  return [...new Set(names)]
}

const actual = Object.keys(manifest.exports).flatMap((path) => {
  const declarations = entries.find((entry) => entry.path === path)?.types
  if (!declarations) return `linkweave${path.slice(1)}`
  return namesIn(declarations)
    .sort()
    .map((name) => `linkweave${path.slice(1)} ${name}`)
})
if (process.argv.includes('--write')) writeFileSync(LIST, `${actual.join('\n')}\n`)

const promised = readFileSync(LIST, 'utf8').trim().split('\n')
const faults = [
  ...promised.filter((line) => !actual.includes(line)).map((line) => `gone, which breaks users: ${line}`),
  ...actual.filter((line) => !promised.includes(line)).map((line) => `not in ${LIST}: ${line}`),
]
console.log(faults.join('\n') || `${actual.length} exports, as listed`)
process.exitCode = faults.length > 0 ? 1 : 0
