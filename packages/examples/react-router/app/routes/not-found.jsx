import { data } from 'react-router'

export function loader() {
  throw data('Not found', { status: 404 })
}

export const ErrorBoundary = () => <h1>Not found</h1>
