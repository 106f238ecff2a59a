import { operateButtons } from './buttons.js'
import { watchFirstLoad } from './calls.js'
import { showErrors } from './errors.js'
import { operateMenusAndTabs } from './keys.js'
import { operateNotices } from './notices.js'
import { evenOutRequests } from './requests.js'

export { authorize } from './authorize.js'
export { type AjaxRequest, ajax, type ClientEvent, fire, on, onLoad, process } from './calls.js'

// A constructed sheet, since a strict CSP blocks the inline one that 2.x would add.
function hideIdleIndicators(): void {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync('.htmx-indicator:not(.htmx-request,.htmx-request *){visibility:hidden}')
  document.adoptedStyleSheets.push(sheet)
}

// Loading the module is all the set-up there is. On a server it does nothing.
if (typeof document !== 'undefined') {
  watchFirstLoad()
  evenOutRequests()
  showErrors()
  // Menus close first, so that a dialog opened from one returns focus to the menu's button.
  operateMenusAndTabs()
  operateNotices()
  operateButtons()
  hideIdleIndicators()
}
