import { index, route } from '@react-router/dev/routes'
import { flatRoutes } from '@react-router/fs-routes'

export default [
  index('routes/home.jsx'),
  route('books', 'routes/books.jsx'),
  route('books/:id', 'routes/book.jsx'),
  ...(await flatRoutes({ rootDirectory: 'more', ignoredRouteFiles: ['**/*.page.js'] })),
  route('*', 'routes/not-found.jsx'),
]
