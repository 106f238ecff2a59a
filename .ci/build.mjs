// Builds dist/, which is all that the package ships. tsc writes the declarations, and esbuild the JavaScript.
// Node's import time goes by the number of files, so each package becomes one, or a few if it has several
// entry points. To add an entry point, list it in the `exports` of package.json:
// dist/x/src/y.js is built from packages/x/src/y.ts.
import { execSync } from 'node:child_process'
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { build } from 'esbuild'

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
const { exports, bin, dependencies, peerDependencies } = manifestOf('.')

// Node is slow to import CommonJS: negotiator alone would add half to the time of `linkweave/hono`.
const BUILT_IN = ['negotiator', 'content-type']

const outputs = [...Object.values(exports), `./${bin.linkweave}`].filter(
  (target) => typeof target === 'string' && target.endsWith('.js'),
)
const packageOf = (output) => output.split('/')[2]
const sourceOf = (output) => output.replace('./dist/', 'packages/').replace(/\.js$/, '.ts')

/** Leaves each package's code in its own files, so that there is one copy of every class. */
const linkPackages = (outdir) => ({
  name: 'link-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^linkweave(?:\/|$)/ }, ({ path }) => ({
      path: posix.relative(outdir, exports[path.replace('linkweave', '.')]),
      external: true,
      sideEffects: false,
    }))
  },
})

/** Bundles a package, and gives the files that went in. */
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
  return Object.keys(metafile.inputs)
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

/** One file, so that it can be served as it is. */
function bundleForBrowser(entry, outfile) {
  return build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
  })
}

rmSync('dist', { recursive: true, force: true })
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' })

const inputs = await Promise.all([...new Set(outputs.map(packageOf))].map(bundlePackage))
writeFileSync('dist/third-party-licences.txt', noticesOf(inputs.flat()))
await bundleForBrowser('packages/client/src/index.ts', 'dist/client.js')
await bundleForBrowser('packages/inspector/src/browser.ts', 'dist/inspector-page.js')

copyFileSync('packages/html/src/styles.css', 'dist/styles.css')
chmodSync(bin.linkweave, 0o755)
