// Turns imports between workspace packages into ones that work in dist/, where `@linkweave/…` means nothing.
import { readdirSync, writeFileSync } from 'node:fs'
import { posix, resolve, sep } from 'node:path'
import { read } from './tools.mjs'
import { packageOf } from './workspace.mjs'

const IMPORTED_NAME = /(?<=(?:from |import |import\(|declare module )['"])@linkweave\/[^'"]+/g
// esbuild names each source above its code, and declares whatever is at the top level with `var`.
const SOURCE_COMMENT = /^\/\/ (?=\S+\.ts$)/m
const HAS_IDENTITY = /^var (\w+) = (?:\/\* @__PURE__ \*\/ )?(?:class\b|Symbol\(|new Weak(?:Map|Set)\b)/m

function exportOf(exports, specifier, importer) {
  const found = exports.get(specifier)
  if (!found) throw new Error(`${importer} imports ${specifier}. Add it to the exports of its package.`)
  return found
}

/**
 * An esbuild plugin. A public entry point stays in its own files, so that there is one copy of every class.
 * Any other export is copied in. Without `outdir`, the bundle must stand alone, and everything is copied in.
 */
export const linkPackages = (exports, outdir) => ({
  name: 'link-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^@linkweave\// }, ({ path, importer }) => {
      const { source, entry } = exportOf(exports, path, importer)
      if (!entry || !outdir) return { path: resolve(source), sideEffects: false }
      const file = posix.relative(outdir, entry.file)
      return { path: file.startsWith('../') ? file : `./${file}`, external: true, sideEffects: false }
    })
  },
})

/** Makes the declarations in dist/ import a public entry point by its name, and any other export by its path. */
export function linkDeclarations(exports) {
  const files = readdirSync('dist', { recursive: true }).filter((name) => name.endsWith('.d.ts'))
  for (const file of files.map((name) => `dist/${name.replaceAll(sep, '/')}`)) {
    const linked = read(file).replace(IMPORTED_NAME, (specifier) => {
      const { source, entry } = exportOf(exports, specifier, file)
      if (entry) return entry.specifier
      const path = posix.relative(posix.dirname(file), source.replace(/^packages(.*)\.ts$/, 'dist$1.js'))
      return path.startsWith('../') ? path : `./${path}`
    })
    writeFileSync(file, linked)
  }
}

/**
 * Refuses a built file that copied a class, a symbol or a weak collection from a package that has a bundle of
 * its own. The copy would not be the one in that bundle, so `instanceof` and lookups would fail without a word.
 */
export function refuseSecondCopies(file, bundledPackages) {
  for (const section of read(file).split(SOURCE_COMMENT).slice(1)) {
    const source = section.slice(0, section.indexOf('\n'))
    const owner = source.startsWith('packages/') && packageOf(source)
    const name =
      owner !== packageOf(file) && bundledPackages.includes(owner) && HAS_IDENTITY.exec(section)?.[1]
    if (!name) continue
    throw new Error(
      `${file} would hold a second copy of ${name}, from ${source}. A private export is copied into each bundle: ` +
        'keep classes and state out of it, and use Symbol.for() for a shared key.',
    )
  }
}
