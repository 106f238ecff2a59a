import { createContext, redirect } from 'react-router'

export const userContext = createContext(null)

// A real app would read a signed session here.
export async function signIn({ request, context }, next) {
  if (request.headers.get('cookie')?.includes('user=admin')) context.set(userContext, { isAdmin: true })
  const response = await next()
  response.headers.set('X-Frame-Options', 'DENY')
  return response
}

export function requireAdmin({ context }) {
  if (!context.get(userContext)?.isAdmin) throw redirect('/')
}
