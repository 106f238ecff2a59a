// Builds dist/, which is all that the package ships. tsc writes the declarations, and esbuild the JavaScript.
// Node's import time goes by the number of files, so each package becomes one, or a few if it has several
// entry points. To add an entry point, add its path to the `exports` of package.json:
// dist/x/src/y.js is built from packages/x/src/y.ts, and the rest of both manifests is filled in here.
import { spawnSync } from 'node:child_process'
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { build } from 'esbuild'
import { minify } from 'terser'
import { writeTwin, writeTwinTypes } from './commonjs.mjs'
import { linkDeclarations, linkPackages, refuseSecondCopies } from './linking.mjs'
import { manifestOf } from './tools.mjs'
import {
  incompleteManifests,
  packageOf,
  publicEntries,
  sourceOf,
  workspaceExports,
  writeTsconfig,
} from './workspace.mjs'

for (const { file, complete } of incompleteManifests()) {
  writeFileSync(file, `${JSON.stringify(complete, null, 2)}\n`)
  console.warn(`Spelled out the entry points in ${file}. Commit it.`)
}

const { bin, dependencies, peerDependencies } = manifestOf('.')
const entries = publicEntries()
const exports = workspaceExports()

// Node is slow to import CommonJS: negotiator alone would add half to the time of `linkweave/hono`.
const BUILT_IN = ['negotiator', 'content-type']

const outputs = [...entries.map(({ file }) => file), `./${bin.linkweave}`].filter((file) =>
  file.includes('/src/'),
)

function writeDeclarations() {
  const sources = Object.fromEntries(
    [...exports].map(([specifier, { source }]) => [specifier, resolve(source)]),
  )
  const tsconfig = relative('.', writeTsconfig('build', 'tsconfig.build.json', sources))
  const { status } = spawnSync(`tsc -p "${tsconfig}"`, { stdio: 'inherit', shell: true })
  if (status !== 0) process.exit(status ?? 1)
  linkDeclarations(exports)
}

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
    plugins: [linkPackages(exports, outdir)],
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
    plugins: [linkPackages(exports)],
    write: false,
  })
  // Terser inlines what is used once, and picks names that compress better than esbuild's.
  const compress = { passes: 3, hoist_funs: true, reduce_funcs: false }
  const { code } = await minify(outputFiles[0].text, { module: true, ecma: 2022, compress })
  writeFileSync(outfile, code)
}

rmSync('dist', { recursive: true, force: true })
writeDeclarations()

const bundledPackages = [...new Set(outputs.map(packageOf))]
const bundles = await Promise.all(bundledPackages.map(bundlePackage))
for (const file of bundles.flatMap(({ written }) => written)) refuseSecondCopies(file, bundledPackages)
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

await build({ entryPoints: ['packages/html/src/styles.css'], outdir: 'dist', bundle: true, charset: 'utf8' })
await build({
  entryPoints: ['packages/themes/src/bootstrap.css', 'packages/themes/src/daisyui.css'],
  outdir: 'dist/themes',
  bundle: true,
})
chmodSync(bin.linkweave, 0o755)
