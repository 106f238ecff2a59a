// Compiles a project that uses every entry point, in each way that TypeScript can resolve the package.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { attempt, read } from '../../scripts/tools.mjs'

/** The oldest TypeScript that the manual promises. */
export const OLDEST_TYPESCRIPT = /^TypeScript (\d+\.\d+) or later/m.exec(read('docs/reference/install.md'))[1]

const PROJECTS = [
  { compiler: 'oldest', module: 'commonjs', moduleResolution: 'node10', files: ['all.ts'] },
  {
    compiler: 'oldest',
    module: 'node16',
    moduleResolution: 'node16',
    files: ['all.cts', 'all.mts', 'mixed.mts'],
  },
  { compiler: 'oldest', module: 'esnext', moduleResolution: 'bundler', files: ['all.ts'] },
  {
    compiler: 'today',
    module: 'node16',
    moduleResolution: 'node16',
    files: ['all.cts', 'all.mts', 'mixed.mts'],
  },
  { compiler: 'today', module: 'preserve', moduleResolution: 'bundler', files: ['all.ts', 'all.cts'] },
]

const USE = `import { createRegistry } from 'linkweave'
import { renderMenu } from 'linkweave/html'
export const site = createRegistry()
renderMenu(site.at('/').menu)
// @ts-expect-error This would pass if the types had become any.
renderMenu(7)
`
// A registry has private members, so one from a second copy of the declarations would be refused.
const MIXED = `import { createRegistry } from 'linkweave'
import { navigation } from 'linkweave/express'
import { site } from './all.cjs'
export const same: ReturnType<typeof createRegistry> = site
navigation(site)
`

/** Checks the package that is installed in a folder. `names` holds what each entry point exports at run time. */
export function checkTypes(folder, names) {
  const all = Object.entries(names).map(
    ([specifier, list], index) =>
      `export { ${list.map((name) => `${name} as ${name}_${index}`).join(', ')} } from '${specifier}'\n`,
  )
  for (const file of ['all.ts', 'all.cts', 'all.mts']) writeFileSync(join(folder, file), USE + all.join(''))
  writeFileSync(join(folder, 'mixed.mts'), MIXED)
  const homes = { oldest: folder, today: '.' }

  for (const { compiler, files, ...options } of PROJECTS) {
    const compilerOptions = { ...options, target: 'es2022', strict: true, noEmit: true, types: ['node'] }
    writeFileSync(join(folder, 'tsconfig.types.json'), JSON.stringify({ compilerOptions, files }))
    const tsc = resolve(homes[compiler], 'node_modules/typescript/bin/tsc')
    const { ok, output } = attempt(
      folder,
      process.execPath,
      tsc,
      '-p',
      'tsconfig.types.json',
      '--pretty',
      'false',
    )
    const errors = output.match(/^\S.*(?:\n .*)*/gm) ?? []
    // Each framework has its own oldest TypeScript. A syntax error in one still counts, since it ends the check early.
    const ours = errors.filter(
      (error) => !/^node_modules\/(?!linkweave\/)[^(]*\(\d+,\d+\): error TS(?!1[01]\d\d:)/.test(error),
    )
    const what = `types under ${options.moduleResolution}, on ${compiler === 'oldest' ? OLDEST_TYPESCRIPT : "today's TypeScript"}`
    assert.ok(ok || (errors.length > 0 && ours.length === 0), `${what}:\n${ours.join('\n')}`)
    console.log(`${what}: ${files.join(', ')}`)
  }
}
