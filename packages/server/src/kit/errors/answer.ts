import {
  type Control,
  type ErrorContext,
  errorControlsForStatus,
  labels,
  redirectLink,
} from '@linkweave/controls'
import type { View } from '@linkweave/core'
import { type Html, html, type RenderOptions, renderBreadcrumbs, renderError } from '@linkweave/html'
import { htmxHeaders } from '@linkweave/htmx'
import { type Answer, HTML_TYPE, type Outgoing } from '../answer.js'
import { type Incoming, preferredType } from '../incoming.js'
import { isRead } from '../methods.js'
import { phraseOf } from './classify.js'
import { dropStale, packagingOf } from './headers.js'
import { judge, logError } from './judge.js'
import type { ErrorHandlerOptions, ErrorPage } from './options.js'

/** A request that failed. One without a navigation may have a view that stands in for its own. */
type Failed = Incoming & { readonly standIn: View | undefined }

const DEFAULT_TARGET = '#error-status'
const JSON_TYPES = [
  'application/problem+json',
  'application/json',
  'application/hal+json',
  'application/prs.hal-forms+json',
]

function formatFor(request: Incoming, prefer: 'html' | 'json' | undefined): 'fragment' | 'page' | 'json' {
  const { isHtmx, wantsFragment } = request.htmx
  // A boosted form gets a fragment too, so that what the user typed stays on the page.
  if (isHtmx) return wantsFragment || !isRead(request.method) ? 'fragment' : 'page'
  const jsonFirst = prefer === 'json' || /json/.test(request.header('content-type') ?? '')
  return preferredType(request, jsonFirst ? [...JSON_TYPES, 'text/html'] : ['text/html', ...JSON_TYPES]) ===
    'text/html'
    ? 'page'
    : 'json'
}

// Home may be at any path. Its crumb has no href where it is the only one.
const homeHrefOf = (view: View | undefined): string =>
  view?.breadcrumbs[0]?.href ?? view?.href(view.path) ?? '/'

function controlsFor<Source>(
  status: number,
  request: Failed,
  isPage: boolean,
  options: ErrorHandlerOptions<Source>,
): Control[] {
  const homeUrl = options.homeUrl ?? homeHrefOf(request.navigation?.view ?? request.standIn)
  const { targetId } = request.htmx
  // A button cannot send a body again, nor aim at a target that has no id.
  const canRetry = isRead(request.method) && (isPage || /^[a-z][\w-]*$/i.test(targetId ?? ''))
  const retry = canRetry && { retryUrl: request.url, retryTarget: `#${targetId}` }
  const controls = errorControlsForStatus(status, {
    labels: options.labels,
    loginUrl: options.loginUrl,
    homeUrl,
    ...retry,
  })
  if (!isPage) return controls
  // A page may have no scripts, and closing its error would leave it blank.
  const home = redirectLink(options.labels?.goHome ?? labels.goHome, homeUrl)
  const kept = controls.filter(
    ({ kind }) => kind !== 'dismiss' && kind !== 'home' && (kind !== 'back' || options.page),
  )
  return [
    ...kept.map(
      (control): Control =>
        control.kind === 'retry'
          ? { ...redirectLink(control.label, request.url), variant: 'primary' }
          : control,
    ),
    home,
  ]
}

function plainPage({ title, content, nav }: ErrorPage, options: RenderOptions): Html {
  return html`<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title></head><body><main>${nav && renderBreadcrumbs(nav.breadcrumbs, options)}<h1>${title}</h1>${content}</main></body></html>`
}

function problemOf(
  { statusCode: status, message: detail, requestId, errors }: ErrorContext,
  instance: string,
): string {
  return JSON.stringify({
    type: 'about:blank',
    title: phraseOf(status),
    status,
    detail,
    instance,
    requestId,
    errors,
  })
}

function optionsFor<Source>(source: Source, fixed: ErrorHandlerOptions<Source>): ErrorHandlerOptions<Source> {
  const own = fixed.renderOptions?.(source) ?? {}
  const { labels = fixed.labels, classes = fixed.classes, icons = fixed.icons, csrf = fixed.csrf } = own
  return { ...fixed, labels, classes, icons, csrf }
}

/** The answer to whatever a handler threw: a page, an htmx fragment, or problem details. */
export async function errorAnswer<Source>(
  thrown: unknown,
  request: Failed,
  response: Outgoing,
  source: Source,
  fixed: ErrorHandlerOptions<Source>,
): Promise<Answer> {
  let options = fixed
  // The request may have failed before the middleware ran that `renderOptions` reads from.
  const faults: unknown[] = []
  try {
    options = optionsFor(source, fixed)
  } catch (fault) {
    faults.push(fault)
  }
  dropStale(response.headers)
  const failure = judge(thrown, request, response.status, source, options)
  const { context } = failure
  const status = context.statusCode
  for (const fault of faults) logError(options, fault, context)

  const { isShared, answer } = packagingOf(failure)
  const format = formatFor(request, options.prefer)
  if (format === 'json') return answer('application/problem+json', problemOf(context, request.url))

  const { oobTarget = DEFAULT_TARGET, oobSwap, cause: _, ...shown } = context
  const error = {
    ...shown,
    controls: context.controls ?? controlsFor(status, request, format === 'page', options),
  }
  const content = renderError(error, options)
  if (format === 'fragment') {
    // Each of these undoes what the element asked for, such as deleting its row or selecting a part.
    const steering = htmxHeaders({
      retarget: oobTarget,
      reswap: oobSwap ?? 'innerHTML',
      reselect: '[data-lw-error]',
      pushUrl: false,
    })
    return answer(HTML_TYPE, content, steering)
  }
  const nav = (await request.navigation?.plainView(isShared ? 'none' : 'guards')) ?? request.standIn
  const page = { error, title: phraseOf(status), content, nav }
  try {
    return answer(HTML_TYPE, (await options.page?.(page, source)) ?? plainPage(page, options))
  } catch (cause) {
    logError(options, cause, context)
    return answer(HTML_TYPE, plainPage(page, options))
  }
}
