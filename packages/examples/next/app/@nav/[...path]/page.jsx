import Link from 'next/link'
import { navOf } from '../../../lib/view.js'

export default async function Navigation(props) {
  const { title, menu, breadcrumbs } = await navOf('/[[...path]]', props)
  return (
    <header>
      <title>{title}</title>
      <nav aria-label="Main">
        {menu.map(({ label, href, active }) => (
          <Link key={href} href={href} aria-current={active}>
            {label}
          </Link>
        ))}
      </nav>
      <nav aria-label="Breadcrumb">
        <ol>
          {breadcrumbs.map(({ label, href }) => (
            <li key={href ?? label}>
              {href ? <Link href={href}>{label}</Link> : <span aria-current="page">{label}</span>}
            </li>
          ))}
        </ol>
      </nav>
    </header>
  )
}
