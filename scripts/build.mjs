// Builds dist/, which is all that the package ships. tsc writes the declarations, and esbuild the JavaScript.
// Node's import time goes by the number of files, so each package becomes one, or a few if it has several
// entry points. To add an entry point, add its path to the `exports` of package.json:
// dist/x/src/y.js is built from packages/x/src/y.ts, and the rest of the manifest is filled in here.
import { execSync } from 'node:child_process'
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { build } from 'esbuild'
import { minify } from 'terser'
import { writeTwin, writeTwinTypes } from './commonjs.mjs'
import { entriesOf, spellOut } from './entries.mjs'

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
const manifest = manifestOf('.')
const { bin, dependencies, peerDependencies } = manifest
const entries = entriesOf(manifest)

// Node is slow to import CommonJS: negotiator alone would add half to the time of `linkweave/hono`.
const BUILT_IN = ['negotiator', 'content-type']

const outputs = [...entries.map(({ file }) => file), `./${bin.linkweave}`].filter((file) =>
  file.includes('/src/'),
)
const packageOf = (output) => output.split('/')[2]
const sourceOf = (output) => output.replace('./dist/', 'packages/').replace(/\.js$/, '.ts')

const { paths } = JSON.parse(readFileSync('tsconfig.base.json', 'utf8')).compilerOptions
const entryOf = (specifier) => entries.find(({ file }) => `./${sourceOf(file)}` === paths[specifier]?.[0])

/** Leaves each package's code in its own files, so that there is one copy of every class. */
const linkPackages = (outdir) => ({
  name: 'link-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^@?linkweave(?:\/|$)/ }, ({ path }) => {
      const entry = entryOf(path)
      return entry && { path: posix.relative(outdir, entry.file), external: true, sideEffects: false }
    })
  },
})

/** Bundles a package, and gives the files that went in and came out. */
async function bundlePackage(name) {
  // As deep as the sources, so that a path from `import.meta.url` leads to the same file in both.
  const outdir = `dist/${name}/src`
  const { metafile } = await build({
    entryPoints: outputs.filter((output) => packageOf(output) === name).map(sourceOf),
    outdir,
    outbase: `packages/${name}/src`,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    target: 'es2023',
    external: ['node:*', ...Object.keys({ ...dependencies, ...peerDependencies })],
    plugins: [linkPackages(outdir)],
    metafile: true,
  })
  return { name, read: Object.keys(metafile.inputs), written: Object.keys(metafile.outputs) }
}

/** The licences of the packages that were built in, which must travel with their code. */
function noticesOf(inputs) {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [])
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version } = manifestOf(folder)
    if (!BUILT_IN.includes(name)) {
      throw new Error(
        `The library imports ${name}. Add it to the dependencies in package.json, or to BUILT_IN.`,
      )
    }
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
    if (!licence) throw new Error(`${name} is built into dist/, but has no licence file to ship with it.`)
    return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8')}`
  })
  return notices.join('\n\n')
}

/** One file, so that it can be served as it is. `mangleProps` matches properties that never leave it. */
async function bundleForBrowser(entry, outfile, mangleProps) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    mangleProps,
    format: 'esm',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  })
  // Terser inlines what is used once, and picks names that compress better than esbuild's.
  const compress = { passes: 3, hoist_funs: true, reduce_funcs: false }
  const { code } = await minify(outputFiles[0].text, { module: true, ecma: 2022, compress })
  writeFileSync(outfile, code)
}

rmSync('dist', { recursive: true, force: true })
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' })
// The workspace's names mean nothing to a user's compiler.
for (const name of readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
  const file = join('dist', name)
  const text = readFileSync(file, 'utf8').replace(
    /(?<=['"])@linkweave\/[\w/]+/g,
    (specifier) =>
      entryOf(specifier)?.specifier ??
      posix.relative(
        posix.dirname(file),
        paths[specifier][0].replace('./packages/', 'dist/').replace(/\.ts$/, '.js'),
      ),
  )
  writeFileSync(file, text)
}

const bundles = await Promise.all([...new Set(outputs.map(packageOf))].map(bundlePackage))
writeFileSync('dist/third-party-licences.txt', noticesOf(bundles.flatMap(({ read }) => read)))
await bundleForBrowser(
  'packages/client/src/index.ts',
  'dist/client.js',
  /^(?:change|fits|finish|isOutsideShell)$/,
)
await bundleForBrowser('packages/inspector/src/browser.ts', 'dist/inspector-page.js')

const libraries = bundles.filter(({ name }) => entries.some(({ file }) => packageOf(file) === name))
await Promise.all([...libraries.flatMap(({ written }) => written), 'dist/client.js'].map(writeTwin))
for (const { types } of entries) writeTwinTypes(types)

copyFileSync('packages/html/src/styles.css', 'dist/styles.css')
await build({
  entryPoints: ['packages/themes/src/bootstrap.css', 'packages/themes/src/daisyui.css'],
  outdir: 'dist/themes',
  bundle: true,
})
chmodSync(bin.linkweave, 0o755)

const complete = spellOut(manifest)
if (JSON.stringify(complete) !== JSON.stringify(manifest)) {
  writeFileSync('package.json', `${JSON.stringify(complete, null, 2)}\n`)
  console.warn('Spelled out the entry points in package.json. Commit it.')
}
