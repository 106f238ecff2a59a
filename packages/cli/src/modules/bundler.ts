// A plugin for the Babel inside jiti, which does what an app leaves to its bundler.
import { type GlobOptions, type GlobPlace, globCode } from './glob.js'

interface Node {
  readonly type: string
  readonly name?: string
  value?: unknown
  readonly source?: Node | null
  readonly specifiers?: readonly Node[]
  readonly callee?: Node
  readonly object?: Node
  readonly property?: Node
  readonly arguments?: readonly Node[]
}

interface BabelPath {
  readonly node: Node
  get(key: 'arguments'): BabelPath[]
  evaluate(): { confident: boolean; value: unknown }
  traverse(visitor: object): void
  remove(): void
  replaceWithSourceString(source: string): void
}

const STYLES = /\.(?:css|scss|sass|less)$/

function expandGlob(call: BabelPath, place: GlobPlace): void {
  const [globs, options = {}] = call.get('arguments').map((argument) => {
    const { confident, value } = argument.evaluate()
    if (!confident) throw new Error('import.meta.glob takes only literals.')
    return value
  })
  call.replaceWithSourceString(globCode([globs].flat().map(String), options as GlobOptions, place))
}

/** Follows aliases, expands `import.meta.glob`, and leaves out the style sheets that give no value. */
export function bundlerPlugin(place: GlobPlace, unalias: (specifier: string) => string): object {
  function follow(source: Node | null | undefined): void {
    if (source?.type === 'StringLiteral') source.value = unalias(String(source.value))
  }
  const visitor = {
    ImportDeclaration(path: BabelPath) {
      const { source, specifiers } = path.node
      if (specifiers?.length === 0 && STYLES.test(String(source?.value))) path.remove()
      else follow(source)
    },
    'ExportNamedDeclaration|ExportAllDeclaration|ImportExpression': ({ node }: BabelPath) =>
      follow(node.source),
    CallExpression(call: BabelPath) {
      const { callee, arguments: given } = call.node
      if (callee?.type === 'Import' || callee?.name === 'require') follow(given?.[0])
      if (callee?.object?.type === 'MetaProperty' && callee.property?.name === 'glob') expandGlob(call, place)
    },
  }
  return { visitor: { Program: (program: BabelPath) => program.traverse(visitor) } }
}
