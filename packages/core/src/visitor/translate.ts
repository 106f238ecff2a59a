import { isThenable } from '@linkweave/common'
import { LinkweaveError, reasonOf } from '../errors.js'
import type { Pages } from '../pages/types.js'
import type { RequestScope } from './request.js'

function fail(scope: RequestScope, message: string, details?: { cause: unknown }): void {
  scope.report(message, details?.cause, () => new LinkweaveError('translate_failed', message, details))
}

/** What the app's function makes of a text. If it gives nothing or fails, the text stays. */
export function translated<Extra>(
  scope: RequestScope,
  translate: (text: string, extra: Extra) => unknown,
  text: string,
  extra: Extra,
): string {
  try {
    const result = translate(text, extra)
    if (typeof result === 'string') return result
    if (isThenable(result)) {
      Promise.resolve(result).catch(() => {})
      fail(scope, 'translate() gave a promise. Load the texts first, and return a string.')
    }
  } catch (cause) {
    fail(scope, `translate() threw: ${reasonOf(cause)}`, { cause })
  }
  return text
}

/** A registered text in a language, by `i18n.translate`, which is asked once for each snapshot. */
export function inLanguage(
  { settings, translations }: Pages,
  scope: RequestScope,
  tag: string,
  text: string,
): string {
  if (!settings.translateByLanguage) return text
  const texts = translations.get(tag) ?? (translations.set(tag, new Map()).get(tag) as Map<string, string>)
  let known = texts.get(text)
  if (known === undefined) {
    known = translated(scope, settings.translateByLanguage, text, tag)
    texts.set(text, known)
  }
  return known
}
