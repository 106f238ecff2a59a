import { preload } from 'react-dom'

export const metadata = { icons: '/icon.svg' }

export default function Layout({ nav, children }) {
  // React sends this in a Link header of its own, as it does for fonts. The proxy's must go out too.
  preload('/icon.svg', { as: 'image', fetchPriority: 'high' })
  return (
    <html lang="en">
      <body>
        {nav}
        <main>{children}</main>
      </body>
    </html>
  )
}
