// Bundles the built package as a user's bundler would, and holds what may reach a browser to its budget.
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

function bundle(contents) {
  const options = {
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }
  return buildSync({ ...options, define: { 'process.env.NODE_ENV': '"production"' } }).outputFiles[0].text
}

const BUDGETS = [
  ['client', "export * from 'linkweave/client'", 9000],
  ['one helper of core', "export { rel } from 'linkweave'", 512],
  ['one factory', "export { backButton } from 'linkweave/controls'", 128],
]

for (const [name, code, budget] of BUDGETS) {
  const { length } = gzipSync(bundle(code), { level: 9 })
  console.log(`${name}: ${length} of ${budget} bytes, minified and gzipped`)
  if (length > budget) process.exitCode = 1
}
