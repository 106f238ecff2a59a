// Builds dist/, which is all that the package ships.
import { execSync } from 'node:child_process'
import { chmodSync, copyFileSync, readdirSync, rmSync } from 'node:fs'
import { buildSync } from 'esbuild'

function bundle(entry, outfile) {
  const define = { 'process.env.NODE_ENV': '"production"' }
  buildSync({
    entryPoints: [entry],
    outfile,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    define,
  })
}

rmSync('dist', { recursive: true, force: true })
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' })

// What runs in a browser is one file each, so that it can be served as it is. tsc's declarations stay.
bundle('packages/client/src/index.ts', 'dist/client.js')
for (const name of readdirSync('dist/client/src')) if (name.endsWith('.js')) rmSync(`dist/client/src/${name}`)
bundle('packages/inspector/src/browser.ts', 'dist/inspector-page.js')

copyFileSync('packages/html/src/styles.css', 'dist/styles.css')
chmodSync('dist/cli/src/bin.js', 0o755)
