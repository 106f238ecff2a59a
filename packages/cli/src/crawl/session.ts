// Whether a site asked the crawl to sign in, and what that says of its session.
import { counted } from '../failure.js'
import type { End } from './findings.js'
import { someOf } from './findings.js'

const SIGN_IN = /\/(?:(?:log|sign)[-_]?[io]n|sessions?\/new|sso|auth|authorize|authenticate)(?:[/.]|$)/i
const MAX_WITNESSES = 5

/** Whether a URL is named as sign-in pages are. */
export const isSignInUrl = (url: string): boolean => SIGN_IN.test(new URL(url).pathname)

const folderOf = (url: string): string => new URL(url).pathname.replace(/\/?$/, '/')

/** Whether a URL answered 401, or redirected to a sign-in page. */
export function asksToSignIn(asked: string, { url, miss, hasPassword }: End): boolean {
  if (miss?.status === 401) return true
  const end = miss?.location ?? url
  // A form to change one's password may redirect to itself, to add a slash or a language.
  const isOther = folderOf(asked) === '/' ? folderOf(end) !== '/' : !folderOf(end).endsWith(folderOf(asked))
  return isOther && !isSignInUrl(asked) && (isSignInUrl(end) || hasPassword === true)
}

/** What a crawl learnt of its session. */
export interface Session {
  /** The URLs that asked to sign in. */
  readonly turnedAway: readonly string[]
  /** A URL that was served at first, and is no longer. */
  readonly lapsedAt: string | undefined
  /** Whether one of the witnesses is still served, and is not without the credentials. */
  readonly isProven: boolean
}

/** Asks for a URL once more, with the crawl's session or without it. */
export type AskAgain = (url: string, as: 'visitor' | 'stranger') => Promise<End>

/** Asks again for a few `witnesses`: URLs that were served, and that may need the session. */
export async function examineSession(
  ends: ReadonlyMap<string, End>,
  witnesses: readonly string[],
  askAgain: AskAgain,
): Promise<Session> {
  const turnedAway = [...ends].flatMap(([asked, end]) => (asksToSignIn(asked, end) ? [asked] : [])).sort()
  for (const url of witnesses.slice(0, MAX_WITNESSES)) {
    const isAsBefore = (end: End): boolean =>
      !end.miss && folderOf(end.url) === folderOf(ends.get(url)?.url ?? url)
    const again = await askAgain(url, 'visitor')
    // A rate limit or a failure says nothing of the session.
    if (again.miss && again.miss.kind !== 'elsewhere' && ![401, 403, 404].includes(again.miss.status ?? 0))
      continue
    if (!isAsBefore(again)) return { turnedAway, lapsedAt: url, isProven: false }
    const stranger = await askAgain(url, 'stranger')
    if (stranger.miss?.status === 429 || stranger.miss?.kind === 'late') continue
    if (!isAsBefore(stranger)) return { turnedAway, lapsedAt: undefined, isProven: true }
  }
  return { turnedAway, lapsedAt: undefined, isProven: false }
}

/** Says that the credentials were refused or have lapsed, if they seem so. */
export function sessionProblem({ turnedAway, lapsedAt, isProven }: Session): string | undefined {
  if (lapsedAt)
    return `The session lapsed: ${lapsedAt} was served at first, and is now refused. Sign in again, and --skip any link that signs out.`
  if (isProven || turnedAway.length === 0) return undefined
  return `The session was refused, or has lapsed: in spite of the credentials, ${counted(turnedAway.length, 'URL')} asked to sign in (${someOf(turnedAway)}). Sign in again.`
}

/** Suggests `--header` to a crawl without credentials that met sign-in more than anything else. */
export function signInAdvice({ turnedAway }: Session, served: number): string | undefined {
  if (turnedAway.length === 0 || turnedAway.length < served) return undefined
  return `${counted(turnedAway.length, 'URL')} asked to sign in (${someOf(turnedAway)}). Pass a test user's cookie with --header.`
}
