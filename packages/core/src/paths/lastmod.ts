const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d(?:\.\d+)?)? ?(?:Z|UTC|([+-](?:0\d|1[0-4]))(?::?([0-5]\d))?)?)?$/i

/** Whether a database's value says that there is no date. */
export const isBlank = (value: unknown): boolean =>
  value === undefined || value === null || (typeof value === 'string' && value.trim() === '')

// Date rolls 30 February over into March, and XML Schema has no year 0.
const isRealDay = (day: string): boolean => !day.startsWith('0000') && new Date(day).toJSON()?.startsWith(day)

/** A `Date`, or ISO's or SQL's spelling of one, as a sitemap wants it; undefined if it is no real moment. */
export function w3cDate(value: unknown): string | undefined {
  const text: unknown = value instanceof Date ? value.toJSON() : value
  const [, day, time, seconds = '', hours, minutes = '00'] =
    (typeof text === 'string' && TIMESTAMP.exec(text.trim())) || []
  if (!day || !isRealDay(day)) return undefined
  return time ? `${day}T${time}${seconds}${hours ? `${hours}:${minutes}` : 'Z'}` : day
}
