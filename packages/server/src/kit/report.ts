import { warnOnce } from '@linkweave/common'
import { LinkweaveError, type Registry } from '@linkweave/core'

/** Sends a fault to the registry's `error` event, since navigation never fails a request. */
export function reportFault(site: Registry, url: string, cause: unknown): void {
  const reason = cause instanceof Error ? cause.message : 'see its cause'
  site.report(new LinkweaveError('adapter_failed', `Navigation failed: ${reason}`, { cause, path: url }))
}

/** Where a mistake can be reported. An app may pass `errorHandler` a part of a registry, which has no events. */
export type Reporter = Partial<Pick<Registry, 'report'>>

// An app may spread a visitor's query into the options of `respond`, so what is remembered has a limit.
const MAX_REPORTS = 100
const reported = new WeakMap<Reporter, Set<string>>()

/** Reports a mistake once: to the registry's `error` event, or to the console where there is no registry. */
export function reportMistake(site: Reporter | undefined, message: string): void {
  if (!site?.report) {
    warnOnce(message)
    return
  }
  const messages = reported.get(site) ?? new Set()
  if (messages.has(message) || messages.size >= MAX_REPORTS) return
  reported.set(site, messages.add(message))
  site.report(new LinkweaveError('invalid_option', message))
}
