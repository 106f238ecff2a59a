// Plugins for the Babel inside jiti, which knows only experimental decorators, and not on fields.

interface BabelPath<Node> {
  readonly node: Node
  traverse(visitor: object): void
  replaceWithSourceString(source: string): void
}

type Field = BabelPath<{ definite?: boolean }>
type Call = BabelPath<{ callee: { name?: string }; arguments: { name?: string }[] }>

/** Fails on any decorator. jiti would call a standard one with the wrong arguments, and might go on. */
export const refuseDecorators = {
  visitor: {
    Program(program: BabelPath<unknown>): void {
      program.traverse({
        Decorator() {
          throw new Error('standard decorators need tsx')
        },
      })
    },
  },
}

/** Lets a field have a decorator. Babel gives it a value that throws, for a plugin that jiti lacks to replace. */
export const allowDecoratedFields = {
  visitor: {
    Program: {
      enter(program: BabelPath<unknown>): void {
        program.traverse({
          ClassProperty({ node }: Field) {
            node.definite = false
          },
        })
      },
      exit(program: BabelPath<unknown>): void {
        program.traverse({
          CallExpression(call: Call) {
            if (call.node.callee.name === '_initializerWarningHelper')
              call.replaceWithSourceString(`${call.node.arguments[0]?.name}?.initializer?.call(this)`)
          },
        })
      },
    },
  },
}
