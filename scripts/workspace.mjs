// What the workspace's packages export, read from their manifests. npm's install from git makes no links
// between the packages, so the build cannot leave this to Node or tsc.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { entriesOf, spellOut } from './entries.mjs'
import { manifestOf } from './tools.mjs'

const ROOT = fileURLToPath(new URL('..', import.meta.url))

/** The source of a module or a declaration file in dist/. */
export const sourceOf = (built) =>
  built.replace(/^(?:\.\/)?dist\//, 'packages/').replace(/\.(?:js|d\.ts)$/, '.ts')

/** The name of the package that a path in packages/ or dist/ belongs to. */
export const packageOf = (path) => posix.normalize(path).split('/')[1]

/** Each package's folder name and manifest. The examples have no manifest here: they are apps of their own. */
export const workspacePackages = () =>
  readdirSync(join(ROOT, 'packages'))
    .filter((name) => existsSync(join(ROOT, 'packages', name, 'package.json')))
    .map((name) => ({ name, manifest: manifestOf(ROOT, 'packages', name) }))

/** The entry points that users import, each with its source. */
export const publicEntries = () =>
  entriesOf(manifestOf(ROOT)).map((entry) => ({ ...entry, source: sourceOf(entry.types) }))

/**
 * The modules that packages import from each other, by specifier. One that has an `entry` is public.
 * The build copies any other into each bundle that uses it.
 */
export function workspaceExports() {
  const entries = publicEntries()
  const exports = workspacePackages().flatMap(({ name, manifest }) =>
    Object.entries(manifest.exports ?? {}).map(([path, target]) => {
      const source = posix.join('packages', name, target)
      const entry = entries.find((each) => each.source === source)
      return [manifest.name + path.slice(1), { source, entry }]
    }),
  )
  return new Map(exports)
}

/** The sources of the public entry points, for the demo and the manual when they run without a build. */
export const publicSources = () =>
  Object.fromEntries(publicEntries().map(({ specifier, source }) => [specifier, join(ROOT, source)]))

/** Writes a tsconfig that extends the one named `base` and maps specifiers to sources. Returns its path. */
export function writeTsconfig(name, base, sources) {
  const folder = join(ROOT, 'node_modules/.cache/linkweave')
  const paths = Object.fromEntries(
    Object.entries(sources).map(([specifier, source]) => [specifier, [source]]),
  )
  const file = join(folder, `tsconfig.${name}.json`)
  mkdirSync(folder, { recursive: true })
  writeFileSync(file, JSON.stringify({ extends: join(ROOT, base), compilerOptions: { paths } }))
  return file
}

/** The manifests that lack something which follows from the root's entry points, each as it should be. */
export function incompleteManifests() {
  const root = manifestOf(ROOT)
  const entries = publicEntries()
  const missing = entries.find(({ source }) => !existsSync(join(ROOT, source)))
  if (missing) throw new Error(`package.json exports ${missing.path}, but there is no ${missing.source}.`)

  const manifests = workspacePackages().map(({ name, manifest }) => {
    const exports = entries
      .filter(({ source }) => packageOf(source) === name)
      .map(({ source }) => posix.relative(`packages/${name}/src`, source))
      .map((file) => [`./${file}`.replace(/(?:\/index)?\.ts$/, ''), `./src/${file}`])
    const complete = { ...manifest, exports: { ...manifest.exports, ...Object.fromEntries(exports) } }
    return {
      file: `packages/${name}/package.json`,
      manifest,
      complete: exports.length > 0 ? complete : manifest,
    }
  })
  return [{ file: 'package.json', manifest: root, complete: spellOut(root) }, ...manifests].filter(
    ({ manifest, complete }) => JSON.stringify(manifest) !== JSON.stringify(complete),
  )
}
