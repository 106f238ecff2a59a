// A user's project in a temporary folder, with the built package and real frameworks installed.
import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { onTestFinished } from 'vitest'

/** Makes a project of `files` and `packages` that lasts until the test ends. */
export function project(files, packages = []) {
  const root = mkdtempSync(join(tmpdir(), 'linkweave-project-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const place = (name) => {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    return join(root, name)
  }
  const write = (name, text) => writeFileSync(place(name), text)
  for (const [name, text] of Object.entries(files)) write(name, text)
  symlinkSync(resolve('.'), place('node_modules/linkweave'))
  for (const name of packages) {
    const installed = ['.', 'packages/server', 'packages/cli'].map((owner) =>
      resolve(owner, 'node_modules', name),
    )
    symlinkSync(installed.find(existsSync), place(`node_modules/${name}`))
  }
  const linkweave = (...args) =>
    new Promise((done) => {
      execFile(
        process.execPath,
        [resolve('dist/cli/src/bin.js'), ...args],
        { cwd: root },
        (error, out, err) => done({ status: error?.code ?? 0, out, err }),
      )
    })
  return { root, write, linkweave, read: (name) => readFileSync(join(root, name), 'utf8') }
}

/** What a check that passes gives. */
export const PASSED = { status: 0, out: '0 issues in the graph and its routes.\n' }
