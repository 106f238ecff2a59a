// Shows that the model test can fail: it must find the faults that a release is known to have.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import fc from 'fast-check'
import { tsImport } from 'tsx/esm/api'

const SAMPLE = { seed: 1, numRuns: 60 }
const FEWEST_KINDS = 3

const importModel = (file) => tsImport(`../../packages/core/src/testing/model/${file}`, import.meta.url)

/** Runs the model against a release's own build, and names the kinds of fault that it found. */
export async function checkModel(trees, { model }) {
  if (!model) return 'not run, since RELEASES names no faults of this release'
  const entry = createRequire(join(trees.released, 'package.json')).resolve('linkweave')
  const library = await import(pathToFileURL(entry).href)
  const { differences } = await importModel('compare.ts')
  const { sitesWith, visits } = await importModel('sites.ts')
  const sites = sitesWith((feature) => model.features.includes(feature))

  const broken = new Set()
  for (const [site, requests] of fc.sample(fc.tuple(sites, visits), SAMPLE))
    for (const { rule } of await differences(library, site, requests)) broken.add(rule)
  const kinds = model.faults.filter((rule) => broken.has(rule))
  const found = `found ${kinds.length} kinds of fault (${kinds.join(', ')})`
  assert(
    kinds.length >= FEWEST_KINDS,
    `The model ${found}, and must find ${FEWEST_KINDS} of: ${model.faults.join(', ')}.`,
  )
  return found
}
