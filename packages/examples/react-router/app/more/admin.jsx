import { Form } from 'react-router'
import { requireAdmin } from '../auth.server.js'

export const middleware = [requireAdmin]

export default function Admin() {
  return (
    <Form method="post" action="/books/2">
      <button type="submit">Clear a title</button>
    </Form>
  )
}
