import mitt, { type Emitter } from 'mitt'
import { LinkweaveError, reasonOf } from './errors.js'

/** What a registry tells its listeners. */
export type RegistryEvents = {
  /** A write or a batch changed these pages. */
  change: { readonly paths: readonly string[] }
  /** Something failed that was not allowed to fail a request. */
  error: LinkweaveError
}

/** A registry's events. */
export interface Events {
  on<Name extends keyof RegistryEvents>(
    name: Name,
    handler: (event: RegistryEvents[Name]) => void,
  ): () => void
  changed(paths: readonly string[]): void
  report(error: LinkweaveError): void
}

/** Makes an emitter whose listeners cannot disturb each other or the caller. */
export function createEvents(): Events {
  // mitt's types describe a CommonJS module, which `nodenext` does not see as callable.
  const emitter = (mitt as unknown as () => Emitter<RegistryEvents>)()
  const isHeard = (name: keyof RegistryEvents): boolean => Boolean(emitter.all.get(name)?.length)

  function report(error: LinkweaveError): void {
    if (isHeard('error')) emitter.emit('error', error)
    else console.error(error)
  }

  return {
    report,
    changed(paths) {
      if (isHeard('change'))
        emitter.emit('change', Object.freeze({ paths: Object.freeze([...new Set(paths)]) }))
    },
    on(name, handler) {
      const fail = (cause: unknown): void => {
        const error = new LinkweaveError(
          'listener_failed',
          `A "${name}" listener threw: ${reasonOf(cause)}`,
          { cause },
        )
        if (name === 'error') console.error(error)
        else report(error)
      }
      const contained = (event: RegistryEvents[typeof name]): void => {
        try {
          Promise.resolve(handler(event)).catch(fail)
        } catch (cause) {
          fail(cause)
        }
      }
      emitter.on(name, contained)
      return () => emitter.off(name, contained)
    },
  }
}
