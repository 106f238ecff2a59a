import { HttpError } from 'linkweave/controls'
import { type Checked, checkForm, form, input, type Submission, withErrors } from 'linkweave/forms'
import type { Contact, ContactStore } from './store.js'

const TAKEN = 'Another contact has this email.'

/** The one description of a contact's fields: it renders them, reads them, checks them and offers them to clients. */
export function contactForm(method: 'POST' | 'PUT', action: string, checkUrl?: string) {
  return form({
    method,
    action,
    elements: {
      first: input({ label: 'First name', name: 'first', maxLength: 100 }),
      last: input({ label: 'Last name', name: 'last', maxLength: 100 }),
      phone: input({ label: 'Phone', name: 'phone', type: 'tel', maxLength: 40 }),
      email: input({
        label: 'Email',
        name: 'email',
        type: 'email',
        required: true,
        maxLength: 254,
        checkUrl,
      }),
    },
  })
}

/** A contact's form. */
export type ContactForm = ReturnType<typeof contactForm>

// The driver reads text only up to a NUL, so the rest would be lost.
const storable = (text: string): string | false => text.includes('\0') && 'This cannot hold a NUL character.'

/** Checks a submission for a new contact, or for the one with `id`. */
export function checkContact(
  store: ContactStore,
  described: ContactForm,
  body: Submission,
  id?: number,
): Promise<Checked<ContactForm>> {
  const email = (value: string): string | false => store.isTaken(value, id) && TAKEN
  return checkForm(described, body, { rules: { first: storable, last: storable, phone: storable, email } })
}

/** Checks and saves a submission. Without `contact`, nothing was written, and `form` and `errors` say why. */
export async function saveContact(
  store: ContactStore,
  described: ContactForm,
  body: Submission,
  id?: number,
): Promise<Pick<Checked<ContactForm>, 'form' | 'errors'> & { contact?: Contact | undefined }> {
  const checked = await checkContact(store, described, body, id)
  const contact = checked.ok ? store.save(id, checked.values) : undefined
  if (contact || !checked.ok) return { ...checked, contact }
  // Another request came between the check and the write: it deleted the contact, or took the email.
  if (id !== undefined) contactOr404(store.find(String(id)))
  return { form: withErrors(checked.form, { email: TAKEN }), errors: { email: TAKEN } }
}

/** The contact that was found, or a 404. */
export function contactOr404(contact: Contact | undefined): Contact {
  if (!contact) throw new HttpError({ statusCode: 404, message: 'There is no such contact.' })
  return contact
}
