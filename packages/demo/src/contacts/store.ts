import type Database from 'libsql'
import type { ContactFields } from './fields.js'
import { seedContacts } from './seed.js'

/** A stored contact. */
export interface Contact extends ContactFields {
  readonly id: number
}

/** Which contacts to list, and in what order. */
export interface Selection {
  readonly q: string
  readonly sortKey: 'name' | 'email' | undefined
  readonly sortDir: 'asc' | 'desc'
  readonly offset: number
  readonly perPage: number
}

// AUTOINCREMENT, so that a deleted contact's URL never leads to someone else.
const SCHEMA = `
  CREATE TABLE contacts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    first TEXT NOT NULL, last TEXT NOT NULL, phone TEXT NOT NULL, email TEXT NOT NULL,
    email_key TEXT NOT NULL UNIQUE, search_key TEXT NOT NULL
  );
  CREATE INDEX contacts_by_name ON contacts (search_key)`
const COLUMNS = 'id, first, last, phone, email'
const ORDER = { name: 'search_key', email: 'email_key' }

// SQLite folds the case of ASCII only, so the keys are folded here.
const fold = (text: string): string => text.toLowerCase().normalize('NFC')

function rowOf({ first, last, phone, email }: ContactFields): string[] {
  return [first, last, phone, email, fold(email), fold(`${first} ${last} ${phone} ${email}`.trim())]
}

/** What a contact is called. */
export const nameOf = ({ first, last, email }: ContactFields): string => `${first} ${last}`.trim() || email

/** The contacts table. Every list is paged in SQL. */
export class ContactStore {
  constructor(private readonly db: Database.Database) {
    if (this.all("SELECT name FROM sqlite_master WHERE name = 'contacts'").length > 0) return
    db.transaction(() => {
      db.exec(SCHEMA)
      for (const contact of seedContacts(100)) this.save(undefined, contact)
    })()
  }

  /** The contact with an id from a URL. */
  find(id: string): Contact | undefined {
    return /^[1-9]\d{0,14}$/.test(id)
      ? this.all(`SELECT ${COLUMNS} FROM contacts WHERE id = ?`, Number(id))[0]
      : undefined
  }

  // instr, and not LIKE, so that "%" and "_" are text.
  list({ q, sortKey, sortDir, offset, perPage }: Selection): Contact[] {
    const order = `${sortKey ? ORDER[sortKey] : 'id'} ${sortDir}`
    return this.all(
      `SELECT ${COLUMNS} FROM contacts WHERE instr(search_key, ?) ORDER BY ${order} LIMIT ? OFFSET ?`,
      fold(q),
      perPage,
      offset,
    )
  }

  count(q = ''): number {
    return (
      this.all<{ total: number }>(
        'SELECT count(*) AS total FROM contacts WHERE instr(search_key, ?)',
        fold(q),
      )[0]?.total ?? 0
    )
  }

  /** The next contacts by id, for an export. */
  after(id: number, limit: number): Contact[] {
    return this.all(`SELECT ${COLUMNS} FROM contacts WHERE id > ? ORDER BY id LIMIT ?`, id, limit)
  }

  isTaken(email: string, exceptId = 0): boolean {
    return (
      this.all('SELECT id FROM contacts WHERE email_key = ? AND id != ?', fold(email), exceptId).length > 0
    )
  }

  /** Adds or changes a contact. Undefined if the email is taken: the unique index decides, so no race can. */
  save(id: number | undefined, fields: ContactFields): Contact | undefined {
    const columns = '(first, last, phone, email, email_key, search_key)'
    const values = '(?, ?, ?, ?, ?, ?)'
    return id === undefined
      ? this.all(
          `INSERT OR IGNORE INTO contacts ${columns} VALUES ${values} RETURNING ${COLUMNS}`,
          ...rowOf(fields),
        )[0]
      : this.all(
          `UPDATE OR IGNORE contacts SET ${columns} = ${values} WHERE id = ? RETURNING ${COLUMNS}`,
          ...rowOf(fields),
          id,
        )[0]
  }

  /** Deletes contacts, and says how many there were. */
  remove(ids: readonly unknown[]): number {
    return this.all(
      'DELETE FROM contacts WHERE id IN (SELECT value FROM json_each(?)) RETURNING id',
      JSON.stringify(ids),
    ).length
  }

  private readonly statements = new Map<string, Database.Statement>()

  private all<Row = Contact>(sql: string, ...params: (string | number)[]): Row[] {
    const statement = this.statements.get(sql) ?? this.db.prepare(sql)
    this.statements.set(sql, statement)
    return statement.all(params) as Row[]
  }
}
