import { authorize, on } from './linkweave.js'

// Only the token example holds its requests; an app would call authorize() once for all of them.
const fetchToken = async () => ({
  Authorization: `Bearer ${await (await fetch('/components/try/token')).text()}`,
})

// Boosted links keep this module running from page to page.
let stop
function holdOnTokenPage() {
  stop?.()
  stop = document.querySelector('#token-result') ? authorize(fetchToken) : undefined
}
holdOnTokenPage()
new MutationObserver(holdOnTokenPage).observe(document.documentElement, { childList: true, subtree: true })

on('authorizeError', () => {
  document.querySelector('#token-result').textContent = 'No token came, so nothing was sent.'
})
