export default defineNuxtRouteMiddleware((to) => {
  if (to.path === '/books/latest') return navigateTo('/books/2')
})
