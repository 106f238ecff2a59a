import { restorePages } from './back.js'
import { sendOnce } from './busy.js'
import { operateButtons } from './buttons.js'
import { watchFirstLoad } from './calls.js'
import { saveAttachments } from './downloads.js'
import { showErrors } from './errors.js'
import { keepFocus } from './focus.js'
import { showLatest } from './hurry.js'
import { operateMenusAndTabs } from './keys.js'
import { keepOtherLists } from './lists.js'
import { rescueFocus } from './lost-focus.js'
import { operateModalForms } from './modal-forms.js'
import { operateNotices } from './notices.js'
import { placePages } from './pages.js'
import { evenOutRequests } from './requests.js'
import { operateSearches } from './searches.js'
import { raiseToasts } from './toasts.js'
import { measureTopbar } from './topbar.js'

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
  // These two come first, since they keep some events from the listeners after them.
  sendOnce()
  operateModalForms()
  // These two need each URL as it was written.
  keepOtherLists()
  operateSearches()
  evenOutRequests()
  showLatest()
  saveAttachments()
  raiseToasts()
  // Pages are placed first, since one without a place is shown as an error.
  placePages()
  showErrors()
  restorePages()
  keepFocus()
  rescueFocus()
  measureTopbar()
  // Menus close first, so that a dialog opened from one returns focus to the menu's button.
  operateMenusAndTabs()
  operateNotices()
  operateButtons()
  hideIdleIndicators()
}
