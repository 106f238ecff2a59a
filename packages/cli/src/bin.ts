#!/usr/bin/env node
import { run } from './cli.js'
import { describeError, printable } from './failure.js'
import { rerunUnderTsx, tsxToTry } from './modules/tsx.js'

const write = process.stdout.write.bind(process.stdout)
// What a user's module logs must not end up in the middle of our JSON or SVG.
process.stdout.write = process.stderr.write.bind(process.stderr)

let isFinished = false

// Exits by itself, because the user's module may have left a server or a timer running.
function finish(status: number, output: string, problem = ''): void {
  if (isFinished) return
  isFinished = true
  process.stderr.write(problem && `linkweave: ${printable(problem)}\n`, () =>
    write(output, () => process.exit(status)),
  )
}

function fail(error: unknown): void {
  const tsx = tsxToTry(error)
  const { status, output } = tsx ? rerunUnderTsx(tsx) : { status: 2, output: '' }
  finish(status, output, tsx ? '' : describeError(error))
}

// A reader such as `head` may leave early.
process.stdout.on('error', () => {})
process.on('uncaughtException', (error) =>
  finish(2, '', `the module threw after it had loaded: ${describeError(error)}`),
)
process.on('exit', () => {
  if (isFinished) return
  process.stderr.write('linkweave: the module ended the process before it could be read.\n')
  process.exitCode = 2
})

run(process.argv.slice(2)).then(({ status, output }) => finish(status, output), fail)
