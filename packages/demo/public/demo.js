import { authorize, on } from './linkweave.js'

// Only the token example holds its requests; an app would call authorize() once for all of them.
const fetchToken = async () => ({
  Authorization: `Bearer ${await (await fetch('/components/try/token')).text()}`,
})

if (document.querySelector('#token-result')) {
  authorize(fetchToken)
  on('authorizeError', () => {
    document.querySelector('#token-result').textContent = 'No token came, so nothing was sent.'
  })
}
