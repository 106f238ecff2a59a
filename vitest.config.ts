import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const local = (path: string): string => fileURLToPath(new URL(path, import.meta.url))
const paths: Record<string, [string]> = JSON.parse(readFileSync(local('tsconfig.base.json'), 'utf8'))
  .compilerOptions.paths

export default defineConfig({
  // Tests are outside tsconfig.json, so Vite's own `tsconfigPaths` would send them to a stale dist/.
  resolve: {
    alias: Object.entries(paths).map(([name, [source]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: local(source),
    })),
  },
  test: {
    include: ['{packages,docs}/**/*.test.ts'],
    typecheck: { enabled: true, include: ['packages/**/*.test-d.ts'], tsconfig: 'tsconfig.type-tests.json' },
    globalSetup: '.ci/real-parts.mjs',
    expect: { poll: { timeout: 10_000, interval: 20 } },
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
