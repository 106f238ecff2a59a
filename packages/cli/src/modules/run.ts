import { Server } from 'node:net'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describeError } from '../failure.js'
import { builtInLoader } from './built-in.js'
import { viteAppOf } from './project.js'
import { usesVite } from './scan.js'
import { findTsx, isUnderTsx, TryTsx } from './tsx.js'
import { importWithVite } from './vite.js'

const LOAD_SECONDS = 60
const LOADER_TROUBLE =
  /ParseError|TRANSFORM_ERROR|decorat|typescript|file extension|Unexpected token|import statement|React is not/i
const BUNDLER_TROUBLE =
  /Cannot find (?:module|package)|file extension|URL scheme|import specifier|ParseError|is not defined/i

/** Whether a file is TypeScript or JavaScript. */
export const isModule = (file: string): boolean => /\.[cm]?[jt]sx?$/i.test(file)

const { listen } = Server.prototype

// The app's port may be taken by its dev server, and a check should open it to no one.
function listenAside(this: Server, ...args: unknown[]): Server {
  const callback = args.find((arg): arg is () => void => typeof arg === 'function')
  return Reflect.apply(listen, this, [0, '127.0.0.1', callback])
}

async function importModule(path: string): Promise<unknown> {
  return isUnderTsx ? import(pathToFileURL(path).href) : (await builtInLoader(path)).import(path)
}

// Without its code, so that a file or a server that the module misses is not blamed on the module's own file.
const messageOf = (error: unknown): string =>
  describeError({ message: (error as Error | undefined)?.message ?? error })

function explain(error: unknown, file: string): Error {
  const message = messageOf(error)
  if (isUnderTsx) return new Error(message)
  const tsx = findTsx(file)
  if (tsx) return new TryTsx(tsx)
  const needsLoader =
    /\.[cm]?(?:tsx?|jsx)$/.test(file) && (error instanceof TypeError || LOADER_TROUBLE.test(message))
  return new Error(
    needsLoader ? `${message} (If tsx runs it, "npm install -D tsx", and linkweave will use that.)` : message,
  )
}

// Vite takes seconds to start, so it is kept for the modules that need it.
async function load<Result>(file: string, read: (exported: unknown) => Promise<Result>): Promise<Result> {
  const path = resolve(file)
  const app = viteAppOf(path)
  if (!app || !(await usesVite(path))) {
    try {
      // A failure in `read` counts too: Fastify loads its plugins only when it is asked to be ready.
      return await read(await importModule(path))
    } catch (error) {
      const failure = explain(error, file)
      if (!app || failure instanceof TryTsx || !BUNDLER_TROUBLE.test(messageOf(error))) throw failure
    }
  }
  try {
    return await read(await importWithVite(app, path))
  } catch (error) {
    throw new Error(messageOf(error))
  }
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
  return Promise.race([load(file, (exported) => read(exported as Exports)), tooSlow])
}
