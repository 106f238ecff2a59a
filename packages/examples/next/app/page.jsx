import Link from 'next/link'

export default function Home() {
  return <Link href="/featured">Featured</Link>
}
