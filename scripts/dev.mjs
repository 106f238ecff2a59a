// Runs the demo from source, and keeps it current. The server restarts when a module or a template changes.
// What a browser loads comes from dist/, so a change to that runs the build.
import { spawn, spawnSync } from 'node:child_process'
import { watch } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { publicSources, writeTsconfig } from './workspace.mjs'

const FOR_BROWSERS = { client: /\.ts$/, inspector: /\.(?:ts|css)$/, html: /\.css$/, themes: /\.css$/ }

function rebuild() {
  const { status } = spawnSync('npm run --silent prepare', { stdio: 'inherit', shell: true })
  console.log(status === 0 ? 'Rebuilt dist/. Reload the page.' : 'The build failed. Save again to retry.')
}

let timer
for (const [name, pattern] of Object.entries(FOR_BROWSERS)) {
  watch(`packages/${name}/src`, { recursive: true }, (_event, file) => {
    if (!pattern.test(file) || file.includes('.test')) return
    // One save can be several events.
    clearTimeout(timer)
    timer = setTimeout(rebuild, 100)
  })
}

const tsx = fileURLToPath(import.meta.resolve('tsx/cli'))
// The demo imports `linkweave` as a user would, which without this means dist/.
const tsconfig = writeTsconfig('dev', 'packages/demo/tsconfig.json', publicSources())
const flags = [`--tsconfig=${tsconfig}`, '--clear-screen=false', '--include=packages/demo/src/**/*.eta']
const server = spawn(process.execPath, [tsx, 'watch', ...flags, 'packages/demo/src/main.ts'], {
  stdio: 'inherit',
})
server.on('exit', (code) => process.exit(code ?? 1))
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.kill(signal))
