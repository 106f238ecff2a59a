// Runs the built command line on the demo: its declaration file is fresh, and the last release's URLs and guards hold.
import { spawnSync } from 'node:child_process'

const SITE = 'packages/demo/src/site.ts'
// What `linkweave graph --format json` gave for the demo of d729b0a. Write it again at each release.
const RELEASED = '.ci/released/demo-graph.json'

for (const args of [
  ['types', SITE, '-o', 'packages/demo/src/linkweave.d.ts', '--check'],
  ['diff', RELEASED, SITE],
]) {
  const { status } = spawnSync(process.execPath, ['dist/cli/src/bin.js', ...args], { stdio: 'inherit' })
  if (status !== 0) process.exitCode = 1
}
