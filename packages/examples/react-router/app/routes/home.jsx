import { Link } from 'react-router'

export default function Home() {
  return <Link to="/novels/1">An old link</Link>
}
