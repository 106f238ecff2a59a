// Prints the table of docs/performance.md, and then, on stderr, each result beside its target.
// Name groups to run only those: npm run bench -- page formats
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import type { Row } from './compare.js'

const GROUPS: Record<string, () => Promise<AsyncGenerator<Row>>> = {
  page: async () => (await import('./page.js')).page(),
  http: async () => (await import('./http.js')).http(),
  trail: async () => (await import('./trail.js')).trail(),
  href: async () => (await import('./href.js')).href(),
  growth: async () => (await import('./growth.js')).growth(),
  lists: async () => (await import('./lists.js')).lists(),
  startup: async () => (await import('./startup.js')).startup(),
  formats: async () => (await import('./formats.js')).formats(),
}

async function report(names: readonly string[]): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(GROUPS, name))
  if (unknown) throw new Error(`There is no group "${unknown}". Use: ${Object.keys(GROUPS).join(', ')}`)
  console.log(
    `Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}\n\n| Work | Result |\n|---|---|`,
  )
  const rows: Row[] = []
  const failed: string[] = []
  for (const name of names) {
    // A process each, so that one group's heap and compiled code do not colour the next.
    const child = fork(fileURLToPath(import.meta.url), { env: { ...process.env, BENCH_GROUP: name } })
    child.on('message', (row: Row) => {
      // tsx sends messages of its own.
      if (!row.work) return
      rows.push(row)
      console.log(`| ${row.work} | ${row.result} |`)
    })
    const [status] = await once(child, 'close')
    if (status !== 0) failed.push(name)
  }

  console.error(`\n${rows.filter(({ holds }) => holds).length} of ${rows.length} targets hold`)
  for (const { work, result, target, holds } of rows)
    console.error(`${holds ? 'ok  ' : 'MISS'} ${work}: ${result}; target ${target}`)
  for (const name of failed) console.error(`FAILED: the group "${name}" did not finish`)
  process.exitCode = failed.length > 0 ? 1 : 0
}

const group = GROUPS[process.env.BENCH_GROUP ?? '']
if (group) for await (const row of await group()) process.send?.(row)
else await report(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS))
