// Writes the CommonJS side of dist/, for loaders such as Jest's that cannot require an ES module.
import { readFileSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { build } from 'esbuild'
import { twinOf } from './entries.mjs'

const linkTwins = {
  name: 'link-twins',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, kind }) =>
      kind === 'entry-point' ? null : { path: path.startsWith('.') ? twinOf(path) : path, external: true },
    )
  },
}

/** Translates one built module. File for file, entry points share their classes as the ES modules do. */
export function writeTwin(file) {
  const needsUrl = readFileSync(file, 'utf8').includes('import.meta.url')
  return build({
    entryPoints: [file],
    outfile: twinOf(file),
    bundle: true,
    format: 'cjs',
    platform: 'node',
    // Jest refuses import() unless Node is given a flag.
    supported: { 'dynamic-import': false },
    plugins: [linkTwins],
    logOverride: { 'empty-import-meta': 'error' },
    ...(needsUrl && {
      define: { 'import.meta.url': 'importMetaUrl' },
      banner: {
        js: '"use strict";\nconst importMetaUrl = require("node:url").pathToFileURL(__filename).href;',
      },
    }),
  })
}

/** Points CommonJS at the one set of declarations. A copy would make each class with private members two types. */
export function writeTwinTypes(types) {
  const source = basename(types).replace(/\.d\.ts$/, '.js')
  writeFileSync(
    twinOf(types),
    `// @ts-ignore Under node16 this is error 1479, but the types resolve, and require() does load the code.\nexport * from './${source}'\n`,
  )
}
