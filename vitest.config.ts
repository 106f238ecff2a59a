import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { configDefaults, defineConfig } from 'vitest/config'
import { publicSources } from './scripts/workspace.mjs'

const local = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

// These are slow by what they do: they run whole sites or the command line, or take large or generated input.
const SLOW = [
  'docs/**',
  'packages/{cli,demo}/**',
  '**/{limits,*.fuzz}.test.ts',
  'packages/core/src/visitor/shared.test.ts',
  'packages/forms/src/parsers.test.ts',
  'packages/server/**/options.test.ts',
]
const STARTS_A_PROGRAM =
  /from '(?:node:child_process|playwright-core|.*testing\/(?:browser|cluster|nginx)\.js)'/

/** The tests that start Chromium, Postgres, nginx or another Node, known by their imports. */
function testsOfPrograms(): string[] {
  return readdirSync(local('packages'))
    .filter((name) => name !== 'examples')
    .flatMap((name) =>
      readdirSync(local(`packages/${name}/src`), { recursive: true, encoding: 'utf8' }).map(
        (file) => `packages/${name}/src/${file}`,
      ),
    )
    .filter((file) => file.endsWith('.test.ts') && STARTS_A_PROGRAM.test(readFileSync(local(file), 'utf8')))
}

// `vitest run --mode unit` runs only the quick tests.
export default defineConfig(({ mode }) => ({
  // The demo and the manual import `linkweave` as a user would, which without this means a stale dist/.
  resolve: {
    alias: Object.entries<string>(publicSources()).map(([name, source]) => ({
      find: new RegExp(`^${name}$`),
      replacement: source,
    })),
  },
  test: {
    include: ['{packages,docs}/**/*.test.ts'],
    exclude: [
      ...configDefaults.exclude,
      'packages/examples/**',
      ...(mode === 'unit' ? [...SLOW, ...testsOfPrograms()] : []),
    ],
    typecheck: {
      enabled: mode !== 'unit',
      include: ['packages/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
    globalSetup: 'scripts/real-parts.mjs',
    expect: { poll: { timeout: 10_000, interval: 20 } },
    // Starting a process and loading every framework for each file would take longer than the quick tests do.
    pool: mode === 'unit' ? 'threads' : 'forks',
    isolate: mode !== 'unit',
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
}))
