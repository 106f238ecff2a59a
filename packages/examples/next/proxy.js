import { withNavigation } from 'linkweave/fetch'
import { NextResponse } from 'next/server'
import { site, sitemap } from './site.js'

function passUrlOn(request) {
  const headers = new Headers(request.headers)
  headers.set('x-page-url', request.url)
  return NextResponse.next({ request: { headers } })
}

export const proxy = withNavigation(site, passUrlOn, { sitemap })

export const config = { matcher: '/((?!_next/).*)' }
