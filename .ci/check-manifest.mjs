// Fails if the build would rewrite a package.json, which means that a new entry point was committed without it,
// or if a package lacks its README.
import { existsSync } from 'node:fs'
import { incompleteManifests, publicEntries, workspacePackages } from '../scripts/workspace.mjs'

const faults = [
  ...incompleteManifests().map(
    ({ file }) => `${file} lacks part of an entry point. Run "npm run prepare" and commit it.`,
  ),
  ...workspacePackages()
    .filter(({ name }) => !existsSync(`packages/${name}/README.md`))
    .map(({ name }) => `packages/${name} has no README.md.`),
]
console.log(faults.join('\n') || `${publicEntries().length} entry points, each for every loader`)
process.exitCode = faults.length > 0 ? 1 : 0
