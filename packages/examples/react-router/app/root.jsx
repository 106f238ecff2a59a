import { navigation, resolveNav } from 'linkweave/react-router'
import { Link, Outlet, Scripts } from 'react-router'
import { signIn, userContext } from './auth.server.js'
import { site, sitemap } from './site.server.js'

export const middleware = [
  signIn,
  navigation(site, { sitemap, context: ({ context }) => context.get(userContext) ?? undefined }),
]

export const loader = async (args) => ({ nav: await resolveNav(args) })

// A form that is refused may still lead to another page, and React Router would then keep the old view.
export const shouldRevalidate = () => true

export function Layout({ children }) {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <link rel="icon" href="data:," />
      </head>
      <body>
        {children}
        <Scripts />
      </body>
    </html>
  )
}

export default function App({ loaderData: { nav } }) {
  return (
    <>
      <title>{nav.title}</title>
      <nav aria-label="Breadcrumb">
        <ol>
          {nav.breadcrumbs.map(({ label, href }, index, all) => (
            <li key={href ?? label}>
              {href && <Link to={href}>{label}</Link>}
              {!href && <span aria-current={index === all.length - 1 ? 'page' : undefined}>{label}</span>}
            </li>
          ))}
        </ol>
      </nav>
      <nav aria-label="Main">
        {nav.menu.map(({ label, href, active }) => (
          <Link key={href} to={href} aria-current={active || undefined}>
            {label}
          </Link>
        ))}
      </nav>
      <Outlet />
    </>
  )
}
