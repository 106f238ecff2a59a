import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { CASES } from './testing/limits.js'

// The caps are wide: they catch a cost that grows with the square, and say nothing of speed.
test.each(Object.keys(CASES))('%s', { timeout: 310_000 }, async (name) => {
  const megabytes = name.includes('flat memory') ? 64 : 512
  // This one is about memory, and alone takes over a minute on a busy machine.
  const timeout = name.includes('million visitors') ? 300_000 : 120_000
  const args = [
    `--max-old-space-size=${megabytes}`,
    '--expose-gc',
    '--import=tsx',
    fileURLToPath(new URL('testing/limits.ts', import.meta.url)),
    name,
  ]
  const env = { ...process.env, TSX_TSCONFIG_PATH: 'tsconfig.base.json' }
  await expect(promisify(execFile)(process.execPath, args, { env, timeout })).resolves.toMatchObject({
    stderr: '',
  })
})
