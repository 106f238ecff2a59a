import { NextResponse } from 'next/server'
import { userIn } from './data.js'

// The proxy that the app had before it had a trail.
export function auth(request) {
  const { pathname } = request.nextUrl
  const user = userIn(request.cookies)
  if (pathname === '/account' && !user) return NextResponse.redirect(new URL('/', request.url))
  if (pathname === '/featured') return NextResponse.rewrite(new URL('/books/2', request.url))
  const response = NextResponse.next()
  if (user) response.cookies.set('seen', 'yes')
  return response
}
