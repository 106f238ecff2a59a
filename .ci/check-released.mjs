// Holds dist/ to the two promises: programs written for a release keep working, and what it stored opens whole.
// Usage: node .ci/check-released.mjs [types] [stored] [compile] [run] [model] [--dist=folder]
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { prepareTrees } from '../scripts/release-trees.mjs'
import { checkModel } from './released/model.mjs'
import { checkCompile, checkRun } from './released/programs.mjs'
import { checkStored } from './released/stored.mjs'
import { checkTypes } from './released/types.mjs'

// The paths are those of that commit, so they do not change when today's files move.
const RELEASES = [
  {
    commit: '2633cd0',
    demo: 'packages/demo',
    manual: 'docs',
    testsLeftOut: [
      // Three sweeps of every page with axe are slow, and today's demo has the same ones.
      'packages/demo/src/accessibility.test.ts',
      // The next release has these two slow files unchanged, and they run there.
      'packages/demo/src/components/components.test.ts',
      'packages/demo/src/contacts/browser.test.ts',
    ],
    realParts: '.ci/real-parts.mjs',
    cluster: 'packages/store/src/testing/cluster.ts',
    graphs: ['original'],
  },
  {
    commit: 'd729b0a',
    demo: 'packages/demo',
    manual: 'docs',
    testsLeftOut: [
      'packages/demo/src/accessibility.test.ts',
      // The part `compile` checks the types of the examples.
      'docs/types.test.ts',
      // This tests a script of that commit, not the library.
      'docs/reference.test.ts',
    ],
    // Released tests that hold a result which was wrong, or that depend on a race.
    corrections: [
      {
        // On /de/lager?a=1, an hreflang link to /warehouses would name another URL's translation.
        file: 'packages/demo/src/app.test.ts',
        was: 'expect(german).toContain(`hreflang=',
        now: "expect(german).not.toContain('rel=\"alternate\"')\n  expect(await textAt(origin + '/de/lager')).toContain(`hreflang=",
      },
      {
        // A page that is styled before the theme's sheet has come asks for the framework's data: images, which the
        // demo's policy refuses. The release's own build does so too. So the two sheets come as one.
        file: 'packages/demo/src/themes.test.ts',
        was: 'await press(page, theme)',
        now: `const name = theme.toLowerCase()
          const read = async (sheet) => (await fetch(origin + '/assets/' + sheet + '.css')).text()
          await page.route('**/assets/' + name + '.css', async (route) =>
            route.fulfill({ contentType: 'text/css', body: (await read(name)) + (await read('linkweave-' + name)) }))
          await press(page, theme)`,
      },
    ],
    realParts: 'scripts/real-parts.mjs',
    cluster: 'packages/store/src/testing/cluster.ts',
    graphs: ['plain', 'extended', 'multilingual'],
    model: {
      // What the model's sites may use. A feature that joins the model later is left out by not being here.
      features: [
        ...['basePath', 'languages', 'trailingSlash', 'isAsync'],
        ...['guard', 'parent', 'loadedParent', 'load', 'slug', 'inMenu', 'linked'],
        ...['link', 'stored', 'ring', 'hub', 'filter', 'menuLink', 'patternLink'],
      ],
      // The rules that it is known to break. Any other difference may be a feature that it lacks.
      faults: ['known', 'records', 'hidden titles', 'params'],
    },
  },
]
const PARTS = {
  types: checkTypes,
  stored: checkStored,
  compile: checkCompile,
  run: checkRun,
  model: checkModel,
}

const { values, positionals } = parseArgs({
  options: { dist: { type: 'string', default: 'dist' } },
  allowPositionals: true,
})
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name))
if (unknown) throw new Error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(', ')}.`)
const chosen = positionals.length > 0 ? positionals : Object.keys(PARTS)

function fail(what, error) {
  console.error(`${what} FAILED\n${error.message}`)
  process.exitCode = 1
}

for (const release of RELEASES) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'linkweave-released-')))
  try {
    const trees = prepareTrees(release, values.dist, scratch)
    for (const name of chosen) {
      try {
        console.log(`${release.commit} ${name}: ${await PARTS[name](trees, release)}`)
      } catch (error) {
        fail(`${release.commit} ${name}`, error)
      }
    }
  } catch (error) {
    fail(release.commit, error)
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
// A store that a failed part left open would keep the process alive.
process.exit()
