// Files, ports and child processes, for building a release and for the checks in .ci/.
import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { delimiter, join, resolve } from 'node:path'

/** The text of a file. */
export const read = (...path) => readFileSync(join(...path), 'utf8')

/** The package.json of a folder. */
export const manifestOf = (...folder) => JSON.parse(read(...folder, 'package.json'))

/** Runs a program, with the checkout's tools on the PATH. */
export function attempt(cwd, program, ...args) {
  const env = { ...process.env, PATH: resolve('node_modules/.bin') + delimiter + process.env.PATH }
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  if (error) throw error
  return { ok: status === 0, output: stdout + stderr }
}

/** Runs a program that must succeed, and gives its output. */
export function run(cwd, program, ...args) {
  const { ok, output } = attempt(cwd, program, ...args)
  if (!ok) throw new Error(`${program} ${args.join(' ')} failed:\n${output}`)
  return output
}

/** A local port that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** What tsc finds wrong with some files of a tree, where `linkweave` means the tree's dist/. */
export function typeErrors(tree, files, options = {}) {
  const compilerOptions = {
    target: 'es2023',
    lib: ['es2024', 'dom', 'dom.iterable', 'dom.asynciterable'],
    module: 'nodenext',
    types: ['node'],
    strict: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: true,
    noEmit: true,
    ...options,
  }
  writeFileSync(join(tree, 'tsconfig.check.json'), JSON.stringify({ compilerOptions, files }))
  const { ok, output } = attempt(tree, 'tsc', '-p', 'tsconfig.check.json', '--pretty', 'false')
  const errors = [...output.matchAll(/^(\S.*?)\((\d+),(\d+)\): error (TS\d+): (.*(?:\n .*)*)/gm)].map(
    ([, file, line, column, code, message]) => ({ file, line: Number(line), column, code, message }),
  )
  if (!ok && errors.length === 0) throw new Error(`tsc failed:\n${output}`)
  return errors
}
