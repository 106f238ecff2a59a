import type { ContactFields } from './fields.js'

const FIRST = ['Ada', 'Björn', 'Chiara', 'Dmitri', 'Élodie', 'Farid', 'Greta', 'Hana', 'Inés', 'Jonas']
const LAST = ['Alder', 'Birch', 'Cedar', 'Elm', 'Hazel', 'Larch', 'Maple', 'Olive', 'Rowan', 'Willow']

/** Made-up contacts, the same each time. */
export function* seedContacts(count: number): Generator<ContactFields> {
  for (let n = 0; n < count; n++) {
    const first = FIRST[n % 10] as string
    const last = LAST[(n + Math.floor(n / 10)) % 10] as string
    const user = `${first}.${last}`
      .normalize('NFD')
      .replace(/[^\w.]/g, '')
      .toLowerCase()
    yield {
      first,
      last,
      phone: `555-01${String(n % 100).padStart(2, '0')}`,
      email: `${user}${Math.floor(n / 100) || ''}@example.org`,
    }
  }
}
