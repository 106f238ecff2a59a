import { Server } from 'node:net'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { JSXOptions } from 'jiti'
import { describeError } from '../failure.js'
import { allowDecoratedFields, refuseDecorators } from './decorators.js'
import { type CompilerOptions, compilerOptionsFor } from './project.js'
import { findTsx, isUnderTsx, TryTsx } from './tsx.js'

const LOAD_SECONDS = 60
const LOADER_TROUBLE =
  /ParseError|TRANSFORM_ERROR|decorat|typescript|file extension|Unexpected token|import statement|React is not/i

/** Whether a file is TypeScript or JavaScript. */
export const isModule = (file: string): boolean => /\.[cm]?[jt]sx?$/i.test(file)

const { listen } = Server.prototype

// The app's port may be taken by its dev server, and a check should open it to no one.
function listenAside(this: Server, ...args: unknown[]): Server {
  const callback = args.find((arg): arg is () => void => typeof arg === 'function')
  return Reflect.apply(listen, this, [0, '127.0.0.1', callback])
}

function jsxOf({ jsx, jsxImportSource, jsxFactory, jsxFragmentFactory }: CompilerOptions): JSXOptions {
  return jsx?.startsWith('react-jsx') || jsxImportSource
    ? { runtime: 'automatic', importSource: jsxImportSource }
    : { pragma: jsxFactory, pragmaFrag: jsxFragmentFactory }
}

async function importModule(path: string): Promise<unknown> {
  if (isUnderTsx) return import(pathToFileURL(path).href)
  const { createJiti } = await import('jiti')
  const options = compilerOptionsFor(path)
  const plugins =
    !options.experimentalDecorators && findTsx(path) ? [refuseDecorators] : [allowDecoratedFields]
  return createJiti(path, {
    fsCache: false,
    jsx: jsxOf(options),
    tsconfigPaths: true,
    transformOptions: { babel: { plugins } },
  }).import(path)
}

function explain(error: unknown, file: string): Error {
  // Without its code, so that a file or a server that the module misses is not blamed on the module's own file.
  const message = describeError({ message: (error as Error | undefined)?.message ?? error })
  if (isUnderTsx) return new Error(message)
  const tsx = findTsx(file)
  if (tsx) return new TryTsx(tsx)
  const needsLoader =
    /\.[cm]?(?:tsx?|jsx)$/.test(file) && (error instanceof TypeError || LOADER_TROUBLE.test(message))
  return new Error(
    needsLoader ? `${message} (If tsx runs it, "npm install -D tsx", and linkweave will use that.)` : message,
  )
}

/** Runs a module, and gives what `read` makes of its exports. */
export function readModule<Exports, Result>(
  file: string,
  read: (exported: Exports) => Promise<Result>,
): Promise<Result> {
  Server.prototype.listen = listenAside
  const tooSlow = new Promise<never>((_, reject) => {
    setTimeout(
      reject,
      LOAD_SECONDS * 1000,
      new Error(`it did not finish loading in ${LOAD_SECONDS} seconds.`),
    )
  })
  // A failure in `read` counts too: Fastify loads its plugins only when it is asked to be ready.
  const result = importModule(resolve(file))
    .then((exported) => read(exported as Exports))
    .catch((error) => {
      throw explain(error, file)
    })
  return Promise.race([result, tooSlow])
}
