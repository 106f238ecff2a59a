import type { Jiti, JSXOptions } from 'jiti'
import { type Aliases, aliasesFor } from './aliases.js'
import { bundlerPlugin } from './bundler.js'
import { allowDecoratedFields, refuseDecorators } from './decorators.js'
import { type CompilerOptions, compilerOptionsFor, rootOf } from './project.js'
import { findTsx } from './tsx.js'

function jsxOf({ jsx, jsxImportSource, jsxFactory, jsxFragmentFactory }: CompilerOptions): JSXOptions {
  return jsx?.startsWith('react-jsx') || jsxImportSource
    ? { runtime: 'automatic', importSource: jsxImportSource }
    : { pragma: jsxFactory, pragmaFrag: jsxFragmentFactory }
}

/** The URL of the file that an import in `parent` means, by itself or else through an alias. */
export function locate(jiti: Jiti, aliases: Aliases, specifier: string, parent: string): string | undefined {
  for (const candidate of [specifier, ...aliases(specifier)]) {
    const found = jiti.esmResolve(candidate, { parentURL: parent, try: true })
    if (found) return found
  }
  return undefined
}

/** The loader that needs nothing of the project, set up for the module at `path`. */
export async function builtInLoader(path: string): Promise<Jiti> {
  const { createJiti } = await import('jiti')
  const options = compilerOptionsFor(path)
  const aliases = aliasesFor(path)
  const decorators =
    !options.experimentalDecorators && findTsx(path) ? refuseDecorators : allowDecoratedFields
  const unalias = (specifier: string, parent: string): string =>
    aliases(specifier).length === 0 || jiti.esmResolve(specifier, { parentURL: parent, try: true })
      ? specifier
      : (locate(jiti, aliases, specifier, parent) ?? specifier)
  const jiti: Jiti = createJiti(path, {
    fsCache: false,
    jsx: jsxOf(options),
    tsconfigPaths: true,
    // This package is empty on a server, and throws anywhere else.
    virtualModules: { 'server-only': {} },
    transform(source) {
      const file = source.filename ?? path
      const bundler = bundlerPlugin({ file, root: rootOf(path), aliases }, (name) => unalias(name, file))
      return { code: plain.transform({ ...source, babel: { plugins: [decorators, bundler] } }) }
    },
  })
  // jiti tells a plugin no file name, so a second one compiles each file with a plugin made for it.
  const plain = createJiti(path, { fsCache: false, jsx: jsxOf(options) })
  return jiti
}
