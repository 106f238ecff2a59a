import { isThenable } from '@linkweave/common'
import { LinkweaveError, reasonOf } from '../errors.js'
import type { Pages } from '../pages/types.js'
import type { Settings } from '../settings.js'

/** What the app's function makes of a text. If it gives nothing or fails, the text stays. */
export function translated<Extra>(
  { report }: Settings,
  translate: (text: string, extra: Extra) => unknown,
  text: string,
  extra: Extra,
): string {
  try {
    const result = translate(text, extra)
    if (typeof result === 'string') return result
    if (isThenable(result)) {
      Promise.resolve(result).catch(() => {})
      report(
        new LinkweaveError(
          'translate_failed',
          'translate() gave a promise. Load the texts first, and return a string.',
        ),
      )
    }
  } catch (cause) {
    report(new LinkweaveError('translate_failed', `translate() threw: ${reasonOf(cause)}`, { cause }))
  }
  return text
}

/** A registered text in a language, by `i18n.translate`, which is asked once for each snapshot. */
export function inLanguage({ settings, translations }: Pages, tag: string, text: string): string {
  if (!settings.translateByLanguage) return text
  const texts = translations.get(tag) ?? (translations.set(tag, new Map()).get(tag) as Map<string, string>)
  let known = texts.get(text)
  if (known === undefined) {
    known = translated(settings, settings.translateByLanguage, text, tag)
    texts.set(text, known)
  }
  return known
}
