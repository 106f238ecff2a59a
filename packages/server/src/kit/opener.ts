import { LinkweaveError, type Registry } from '@linkweave/core'
import { Navigation, type SignalSource } from './navigation.js'
import type { NavigationOptions } from './navigation-options.js'
import { checkNames, NAVIGATION_NAMES, type Names } from './option-names.js'
import { reportFault } from './report.js'

/** Checks an adapter's arguments, and gives the function that opens each request's navigation, or skips it. */
export function createOpener<Request, Context>(
  registry: Registry<Context>,
  options: Pick<NavigationOptions<Request>, 'skip' | 'maxHeaderBytes'>,
  call = 'navigation',
  names: Names = NAVIGATION_NAMES,
): (
  request: Request,
  method: string | undefined,
  url: string,
  signalOf: SignalSource,
) => Navigation | undefined {
  const site = registry as Registry
  const { skip, maxHeaderBytes } = options
  if (typeof site?.atOrResolve !== 'function') {
    throw new LinkweaveError('invalid_option', `${call}(): pass the registry from createRegistry() first.`)
  }
  checkNames(site, call, options, names)
  if (maxHeaderBytes !== undefined && !(maxHeaderBytes >= 0)) {
    throw new LinkweaveError('invalid_option', `${call}(): "maxHeaderBytes" must be a number, 0 or more.`)
  }
  return (request, method, url, signalOf) => {
    try {
      if (skip?.(request)) return undefined
    } catch (cause) {
      reportFault(site, url, cause)
    }
    return new Navigation(site, method, url, signalOf, maxHeaderBytes)
  }
}

/** A request's navigation, or the error that says why it has none. */
export function required(navigation: Navigation | undefined): Navigation {
  if (navigation) return navigation
  const fix = 'Mount navigation() before this route, and do not skip it.'
  throw new LinkweaveError('invalid_option', `resolveNav(): this request has no view. ${fix}`)
}
