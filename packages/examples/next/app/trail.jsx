import { headers } from 'next/headers'
import Link from 'next/link'
import { cache } from 'react'
import { site } from '../site.js'

export const currentNav = cache(async () => site.resolve((await headers()).get('x-page-url') ?? '/'))

export async function Trail() {
  const { breadcrumbs } = await currentNav()
  return (
    <nav aria-label="Breadcrumb">
      <ol>
        {breadcrumbs.map(({ label, href }) => (
          <li key={href ?? label}>
            {href ? <Link href={href}>{label}</Link> : <span aria-current="page">{label}</span>}
          </li>
        ))}
      </ol>
    </nav>
  )
}
