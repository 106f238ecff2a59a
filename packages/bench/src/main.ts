// Prints the table of docs/performance.md. Name groups to run only those: npm run bench -- views formats
import { spawnSync } from 'node:child_process'
import { cpus } from 'node:os'
import { formats } from './formats.js'
import { http } from './http.js'
import { scale } from './scale.js'
import { views } from './views.js'

const GROUPS = { views, scale, formats, http }
const named = process.argv.slice(2)

if (named.length === 0) {
  console.log(
    `Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}\n\n| Work | Result | Target | Holds |\n|---|---|---|---|`,
  )
  // A process each, so that one group's heap and compiled code do not colour the next.
  for (const name of Object.keys(GROUPS)) {
    process.exitCode ||=
      spawnSync(process.execPath, [...process.execArgv, ...process.argv.slice(1), name], {
        stdio: 'inherit',
      }).status ?? 1
  }
}
for (const name of named) {
  if (!Object.hasOwn(GROUPS, name))
    throw new Error(`There is no group "${name}". Use: ${Object.keys(GROUPS).join(', ')}`)
  for await (const { work, result, target, holds } of GROUPS[name as keyof typeof GROUPS]()) {
    console.log(`| ${work} | ${result} | ${target} | ${holds ? 'yes' : '**no**'} |`)
  }
}
