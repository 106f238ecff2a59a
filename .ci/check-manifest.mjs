// Fails if the build would rewrite package.json, which means that a new entry point was committed without it.
import { readFileSync } from 'node:fs'
import { entriesOf, spellOut } from '../scripts/entries.mjs'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
if (JSON.stringify(spellOut(manifest)) === JSON.stringify(manifest)) {
  console.log(`${entriesOf(manifest).length} entry points, each for every loader`)
} else {
  console.error(
    'package.json lacks conditions or types for an entry point. Run "npm run prepare" and commit it.',
  )
  process.exitCode = 1
}
