import { LinkweaveError, type Registry } from '@linkweave/core'

/** Sends a fault to the registry's `error` event, since navigation never fails a request. */
export function reportFault(site: Registry, url: string, cause: unknown): void {
  const reason = cause instanceof Error ? cause.message : 'see its cause'
  site.report(new LinkweaveError('adapter_failed', `Navigation failed: ${reason}`, { cause, path: url }))
}
