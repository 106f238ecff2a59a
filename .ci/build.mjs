// Builds dist/, which is all that the package ships.
import { execSync } from 'node:child_process'
import { copyFileSync, readdirSync, rmSync } from 'node:fs'
import { buildSync } from 'esbuild'

rmSync('dist', { recursive: true, force: true })
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' })

// One file, so that an app can serve it as it is. tsc's declarations for it stay.
buildSync({
  entryPoints: ['packages/client/src/index.ts'],
  outfile: 'dist/client.js',
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
})
for (const name of readdirSync('dist/client/src')) if (name.endsWith('.js')) rmSync(`dist/client/src/${name}`)
copyFileSync('packages/html/src/styles.css', 'dist/styles.css')
