// Holds the sources to the table in docs/architecture.md: imports point one way, through entry points,
// and never in a circle, not even for types.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { buildSync } from 'esbuild'

const read = (path) => readFileSync(path, 'utf8')
const { paths } = JSON.parse(read('tsconfig.base.json')).compilerOptions
const rows = [...read('docs/architecture.md').matchAll(/^\| `(\w+)` \|.*\|(.*)\|$/gm)]
const faults = []
const importsOf = new Map()
// The examples are apps outside the workspace, which install the package as users do.
const packages = readdirSync('packages').filter((name) => name !== 'examples')

for (const name of packages) {
  const allowed = rows.find(([, row]) => row === name)?.[2] ?? ''
  const root = join('packages', name, 'src')
  const sources = readdirSync(root, { recursive: true }).filter(
    (file) => /\.ts$/.test(file) && !/\.test|testing/.test(file),
  )
  for (const file of sources.map((source) => join(root, source))) {
    importsOf.set(file, new Set())
    for (const [, specifier] of read(file).matchAll(/(?:from |import[ (])'([^']+)'/g)) {
      const owner = paths[specifier]?.[0].split('/')[2]
      const isForbidden = owner && !allowed.includes('any') && !allowed.includes(`\`${owner}\``)
      const reachesOut = specifier.startsWith('.') && !join(dirname(file), specifier).startsWith(root)
      if (isForbidden || reachesOut) faults.push(`${file} may not import ${specifier}`)
      const target = specifier.startsWith('.') ? join(dirname(file), specifier) : paths[specifier]?.[0]
      if (target) importsOf.get(file).add(join(target).replace(/\.js$/, '.ts'))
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
}
for (const [entry, allowed] of Object.entries(LOADS)) {
  if (!paths[`linkweave${entry}`]) {
    faults.push(`linkweave${entry} is not in the paths of tsconfig.base.json`)
    continue
  }
  const options = {
    entryPoints: paths[`linkweave${entry}`],
    bundle: true,
    write: false,
    metafile: true,
    packages: 'external',
    format: 'esm',
  }
  const imports = Object.values(
    buildSync({ ...options, tsconfig: 'tsconfig.base.json' }).metafile.inputs,
  ).flatMap((input) => input.imports)
  for (const { path, external } of imports) {
    if (external && !/^(?:\.|<runtime>|@?linkweave)/.test(path) && !allowed.includes(path))
      faults.push(`linkweave${entry} may not load ${path}`)
  }
}

console.log(faults.join('\n') || `the imports of ${importsOf.size} files point one way`)
process.exitCode = faults.length > 0 ? 1 : 0
