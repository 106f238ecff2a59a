// This stands in for a real session.
export default defineEventHandler((event) => {
  const name = getCookie(event, 'user')
  if (name) event.context.user = { name }
  else if (getRequestURL(event).pathname === '/account') return sendRedirect(event, '/?sign-in')
})
