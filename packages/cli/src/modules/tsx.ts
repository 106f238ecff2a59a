import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { nearest } from './project.js'

/** A project's own tsx, and the tsconfig that it should use. */
export interface Tsx {
  readonly loader: string
  readonly tsconfig: string | undefined
}

/** A failure of the built-in loader, in a project that has tsx. */
export class TryTsx extends Error {
  constructor(readonly tsx: Tsx) {
    super('it needs tsx to load.')
  }
}

/** Whether this process is the second try. */
export const isUnderTsx = process.env.LINKWEAVE_UNDER_TSX === '1'

/** The tsx that a module could import. */
export function findTsx(file: string): Tsx | undefined {
  const manifest = nearest('node_modules/tsx/package.json', file)
  if (!manifest) return undefined
  const loader = pathToFileURL(createRequire(resolve(file)).resolve('tsx')).href
  return { loader, tsconfig: nearest('tsconfig.json', file) }
}

/** The tsx that an error, or one of its causes, asks for. */
export function tsxToTry(error: unknown): Tsx | undefined {
  if (error instanceof TryTsx) return error.tsx
  return error instanceof Error ? tsxToTry(error.cause) : undefined
}

/** Runs this command line again in a new process, since the first try has left half-loaded modules in this one. */
export function rerunUnderTsx({ loader, tsconfig }: Tsx): { status: number; output: string } {
  const { status, stdout, error, signal } = spawnSync(
    process.execPath,
    ['--import', loader, ...process.argv.slice(1)],
    {
      env: {
        TSX_TSCONFIG_PATH: tsconfig,
        FASTIFY_AUTOLOAD_TYPESCRIPT: '1',
        ...process.env,
        LINKWEAVE_UNDER_TSX: '1',
      },
      stdio: ['inherit', 'pipe', 'inherit'],
      encoding: 'utf8',
      maxBuffer: Number.POSITIVE_INFINITY,
    },
  )
  if (status === null) process.stderr.write(`linkweave: tsx did not finish: ${error?.message ?? signal}.\n`)
  return { status: status ?? 2, output: stdout ?? '' }
}
