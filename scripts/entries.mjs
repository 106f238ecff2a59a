// The entry points of package.json. A new one is one line of `exports`, such as "./x": "./dist/x/src/index.js",
// which the build then spells out for every kind of loader. docs/reference/install.md says who reads which condition.

/** A file's CommonJS twin: .cjs for .js, and .d.cts for .d.ts. */
export const twinOf = (file) => file.replace(/\.([jt]s)$/, '.c$1')

const declarationsBeside = (file) => file.replace(/\.js$/, '.d.ts')

/** The entry points that are code, each with its ES module and its declarations. */
export function entriesOf({ name, exports }) {
  return Object.entries(exports).flatMap(([path, target]) => {
    const file = target.default ?? target
    if (!file.endsWith('.js')) return []
    const types = target.types?.default ?? target.types ?? declarationsBeside(file)
    return { path, specifier: name + path.slice(1), file, types }
  })
}

function conditionsOf({ file, types }) {
  return {
    ...(types !== declarationsBeside(file) && { types: { require: twinOf(types), default: types } }),
    // Whatever can require an ES module must do so, or a program would hold two copies of each class.
    'module-sync': file,
    module: file,
    bun: file,
    import: file,
    require: twinOf(file),
    default: file,
  }
}

/** The manifest with all that follows from its entry points. */
export function spellOut(manifest) {
  const entries = entriesOf(manifest)
  const root = entries.find(({ path }) => path === '.')
  const others = entries.filter((entry) => entry !== root)
  return {
    ...manifest,
    exports: {
      ...manifest.exports,
      ...Object.fromEntries(entries.map((entry) => [entry.path, conditionsOf(entry)])),
    },
    // For resolvers that ignore `exports`, such as TypeScript's node10.
    main: twinOf(root.file),
    types: twinOf(root.types),
    typesVersions: { '*': Object.fromEntries(others.map(({ path, types }) => [path.slice(2), [types]])) },
  }
}
