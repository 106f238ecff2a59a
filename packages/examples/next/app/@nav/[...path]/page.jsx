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
          {breadcrumbs.map(({ label, href }, index, all) => (
            <li key={href ?? label}>
              {href && <Link href={href}>{label}</Link>}
              {!href && <span aria-current={index === all.length - 1 ? 'page' : undefined}>{label}</span>}
            </li>
          ))}
        </ol>
      </nav>
    </header>
  )
}
