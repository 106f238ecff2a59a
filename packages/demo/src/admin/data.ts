/** Sample accounts. */
export const USERS = [
  { id: '1', name: 'Jane Doe', role: 'Administrator' },
  { id: '2', name: 'John Roe', role: 'Editor' },
  { id: '42', name: 'Erika Mustermann', role: 'Viewer' },
]

/** Sample roles. */
export const ROLES = [
  { role: 'Administrator', may: 'Change anything and read the audit log' },
  { role: 'Editor', may: 'Change stock and contacts' },
  { role: 'Viewer', may: 'Read' },
]

/** Sample audit entries. */
export const AUDIT_LOG = [
  { who: 'Jane Doe', did: 'Made John Roe an editor' },
  { who: 'John Roe', did: 'Booked shipment S-1042' },
]
