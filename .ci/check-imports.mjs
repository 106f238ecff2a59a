// Holds the sources to the table in docs/architecture.md: imports point one way, through the exports of
// declared dependencies, and never in a circle, not even for types.
import { readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { buildSync } from 'esbuild'
import { read } from '../scripts/tools.mjs'
import { packageOf, publicSources, workspaceExports, workspacePackages } from '../scripts/workspace.mjs'

const exports = workspaceExports()
const rows = [...read('docs/architecture.md').matchAll(/^\| `(\w+)` \|.*\|(.*)\|$/gm)]
const faults = []
const importsOf = new Map()

/** What is wrong with an import in a file of a package, if anything. */
function faultOf({ name, manifest }, file, specifier) {
  if (specifier.startsWith('.')) {
    const isInside = join(dirname(file), specifier).startsWith(`packages/${name}/src/`)
    return !isInside && 'It is in another package. Import that by its name.'
  }
  if (!specifier.startsWith('@linkweave/')) return false
  if (!exports.has(specifier)) return 'No package exports it.'
  const owner = packageOf(exports.get(specifier).source)
  const allowed = rows.find(([, row]) => row === name)?.[2] ?? ''
  if (!allowed.includes('any') && !allowed.includes(`\`${owner}\``))
    return 'See the table in docs/architecture.md.'
  const isDeclared = manifest.dependencies?.[`@linkweave/${owner}`] === 'workspace:*'
  return !isDeclared && `Add "@linkweave/${owner}": "workspace:*" to the dependencies of packages/${name}.`
}

for (const workspacePackage of workspacePackages()) {
  const root = join('packages', workspacePackage.name, 'src')
  const sources = readdirSync(root, { recursive: true }).filter(
    (file) => /\.ts$/.test(file) && !/\.test|testing/.test(file),
  )
  for (const file of sources.map((source) => join(root, source))) {
    importsOf.set(file, new Set())
    // An example in a doc comment may have imports too.
    const code = read(file).replace(/^ *\/\*\*.*?\*\//gms, '')
    for (const [, specifier] of code.matchAll(/(?:from |import[ (])'([^']+)'/g)) {
      const fault = faultOf(workspacePackage, file, specifier)
      if (fault) faults.push(`${file} may not import ${specifier}. ${fault}`)
      const target = specifier.startsWith('.')
        ? join(dirname(file), specifier)
        : exports.get(specifier)?.source
      if (target) importsOf.get(file).add(target.replace(/\.js$/, '.ts'))
    }
  }
}

const walked = new Set()
function findCircles(file, line) {
  if (line.includes(file)) {
    const circle = [...line.slice(line.indexOf(file)), file].join(' -> ')
    faults.push(`${circle} is a circle. Move what they share to a file of its own.`)
  } else if (!walked.has(file)) {
    walked.add(file)
    for (const next of importsOf.get(file) ?? []) findCircles(next, [...line, file])
  }
}
for (const file of importsOf.keys()) findCircles(file, [])

// What each portable entry point loads in the end. A node: module would show here too.
const CORE = ['immer', 'mitt']
const SERVER = [...CORE, 'negotiator']
const LOADS = {
  '': CORE,
  '/linkheader': [],
  '/htmx': [],
  '/forms': [],
  '/themes': [],
  '/controls': CORE,
  '/html': CORE,
  '/adapter': SERVER,
  '/fetch': SERVER,
  '/hono': SERVER,
  '/astro': SERVER,
  '/sveltekit': SERVER,
  '/next': SERVER,
  '/nuxt': SERVER,
  '/react-router': SERVER,
}
const sources = publicSources()
const alias = Object.fromEntries([...exports].map(([specifier, { source }]) => [specifier, `./${source}`]))
for (const [entry, allowed] of Object.entries(LOADS)) {
  const source = sources[`linkweave${entry}`]
  if (!source) {
    faults.push(`linkweave${entry} is not in the exports of package.json`)
    continue
  }
  const { metafile } = buildSync({
    entryPoints: [source],
    bundle: true,
    write: false,
    metafile: true,
    alias,
    packages: 'external',
    format: 'esm',
  })
  for (const { path, external } of Object.values(metafile.inputs).flatMap((input) => input.imports)) {
    // esbuild lists an import of types alone as external.
    if (external && !/^(?:\.|<runtime>|@linkweave\/)/.test(path) && !allowed.includes(path))
      faults.push(`linkweave${entry} may not load ${path}`)
  }
}

console.log(faults.join('\n') || `the imports of ${importsOf.size} files point one way`)
process.exitCode = faults.length > 0 ? 1 : 0
