import { test } from 'vitest'
import { nearMissCheck } from './warnings.js'

interface Options {
  readonly url: string
  readonly confirm?: string | undefined
}

test('a list of names must be exactly those of its type', () => {
  nearMissCheck<Options>({ url: true, confirm: true })
  // @ts-expect-error An optional name is missing.
  nearMissCheck<Options>({ url: true })
  // @ts-expect-error The type has no such name.
  nearMissCheck<Options>({ url: true, confirm: true, target: true })
})
