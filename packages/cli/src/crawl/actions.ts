// Which plain links may change something when a signed-in visitor follows them.
import { decode } from '@linkweave/url'

const VERBS = new Set(
  `logout logoff signout signoff delete destroy remove purge unlink disconnect revoke unsubscribe unfollow
  send resend verify cancel deactivate disable reset toggle approve reject impersonate`.split(/\s+/),
)

// A longer name is more likely an article's, such as "delete-a-branch-in-git".
const MAX_WORDS = 3

function namesAction(name: string): boolean {
  const words = name
    .replace(/\.\w+$/, '')
    .replace(/([a-z])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/(log|sign)[-_ ](out|off)/g, '$1$2')
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean)
  return words.length <= MAX_WORDS && words.some((word) => VERBS.has(word))
}

/** Whether a URL's path or query has a word such as "logout", "delete" or "send". */
export function looksLikeAction(url: string): boolean {
  const { pathname, searchParams } = new URL(url)
  return [...pathname.split('/').map(decode), ...[...searchParams].flat()].some(namesAction)
}
