import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as library from './index.js'
import { differences } from './testing/model/compare.js'
import { sitesWith, visits } from './testing/model/sites.js'

// For a long run on another seed: MODEL_RUNS=20000 MODEL_SEED=2 npx vitest run model
const numRuns = Number(process.env.MODEL_RUNS ?? 120)
const seed = Number(process.env.MODEL_SEED ?? 1)
const sites = sitesWith(() => true)

test('random sites that use every feature at once answer as the model does', { timeout: 0 }, async () => {
  const holds = async (site, requests) => void expect(await differences(library, site, requests)).toEqual([])
  await fc.assert(fc.asyncProperty(sites, visits, holds), { seed, numRuns })
})
