import { resolveNav } from 'linkweave/react-router'
import { data, Form } from 'react-router'
import { books } from '../books.server.js'
import bookPage from './book.page.js'

export async function loader(args) {
  const book = await bookPage.dataOf(await resolveNav(args))
  if (!book) throw data('No such book', { status: 404 })
  return book
}

export async function action({ request, params }) {
  const title = (await request.formData()).get('title')
  if (!title || !books.has(params.id)) return data('Not renamed', { status: 422 })
  books.set(params.id, { title })
  return 'Renamed'
}

export default function Book({ loaderData, actionData }) {
  return (
    <Form method="post">
      <h1>{loaderData.title}</h1>
      <input name="title" aria-label="Title" />
      <button type="submit">Rename</button>
      <output>{actionData}</output>
    </Form>
  )
}
