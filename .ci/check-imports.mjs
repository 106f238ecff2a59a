// Holds the sources to the table in docs/architecture.md: imports point one way, through entry points.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { buildSync } from 'esbuild'

const read = (path) => readFileSync(path, 'utf8')
const { paths } = JSON.parse(read('tsconfig.base.json')).compilerOptions
const rows = [...read('docs/architecture.md').matchAll(/^\| `(\w+)` \|.*\|(.*)\|$/gm)]
const faults = []
// The examples are apps outside the workspace, which install the package as users do.
const packages = readdirSync('packages').filter((name) => name !== 'examples')

for (const name of packages) {
  const allowed = rows.find(([, row]) => row === name)?.[2] ?? ''
  const root = join('packages', name, 'src')
  const sources = readdirSync(root, { recursive: true }).filter(
    (file) => /\.ts$/.test(file) && !/\.test|testing/.test(file),
  )
  for (const file of sources.map((source) => join(root, source))) {
    for (const [, specifier] of read(file).matchAll(/(?:from |import\()'([^']+)'/g)) {
      const owner = paths[specifier]?.[0].split('/')[2]
      const isForbidden = owner && !allowed.includes('any') && !allowed.includes(`\`${owner}\``)
      const reachesOut = specifier.startsWith('.') && !join(dirname(file), specifier).startsWith(root)
      if (isForbidden || reachesOut) faults.push(`${file} may not import ${specifier}`)
    }
  }
}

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
    if (external && !/^(?:\.|<runtime>|linkweave)/.test(path) && !allowed.includes(path))
      faults.push(`linkweave${entry} may not load ${path}`)
  }
}

console.log(faults.join('\n') || 'imports point one way')
process.exitCode = faults.length > 0 ? 1 : 0
