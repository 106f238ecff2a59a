import type { Input } from './elements.js'
import { scaleOf } from './scales.js'

/** Turns an instant into a `Date` whose UTC fields show what the clocks of a time zone show then. */
export type Clock = (instant: number) => Date

const DAY = 86_400_000
const TIMESTAMP =
  /^\+?(\d{4,6}-\d\d-\d\d)(?:([T ])(\d\d:\d\d(?::\d\d)?)(?:\.(\d+))? ?(Z|UTC|[+-]\d\d(?::?\d\d){0,2})?(?:\[[^\]]+\])*)?$/i

/** An offset such as `+02`, `-0330` or `GMT+05:45` in milliseconds; 0 where the text has none. */
function offsetOf(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+-])(\d\d):?(\d\d)?:?(\d\d)?$/.exec(text) ?? []
  return (sign === '-' ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds))
}

/** The clock of a time zone, or of UTC. */
export function clockOf(timeZone: string | undefined): Clock {
  if (timeZone === undefined) return (instant) => new Date(instant)
  let format: Intl.DateTimeFormat
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  } catch (cause) {
    throw new TypeError(`fillForm(): "${timeZone}" is no time zone. Use a name such as "Europe/Paris".`, {
      cause,
    })
  }
  return (instant) => {
    const date = new Date(instant)
    return Number.isNaN(date.getTime()) ? date : new Date(instant + offsetOf(format.format(date)))
  }
}

function wallTimeOf(value: unknown, clock: Clock): Date | undefined {
  if (value instanceof Date || typeof value === 'number' || typeof value === 'bigint')
    return clock(Number(value))
  const [, date, separator, time = '00:00', fraction = '', zone] = TIMESTAMP.exec(String(value)) ?? []
  const position = scaleOf('datetime-local')?.parse(`${date}T${time}`)
  if (position === undefined) return undefined
  const wall = position + Number(fraction.slice(0, 3).padEnd(3, '0'))
  // SQL's spelling is UTC. A date alone, or a time after a T as forms send it, belongs to no zone.
  return zone || separator === ' ' ? clock(wall - offsetOf(zone ?? '')) : new Date(wall)
}

const pad = (number: number, length: number): string => String(number).padStart(length, '0')

// No finer than the field's step, or the form would be refused until someone retyped the time.
function timeOf(wall: Date, step: Input['step'] = 60): string {
  const full = wall.toISOString().slice(-13, -1)
  if (step !== 'any' && step % 60 === 0) return full.slice(0, 5)
  return (Number.isInteger(step) ? full.slice(0, 8) : full).replace(/(?::00)?\.000$|(?<=:\d\d):00$/, '')
}

// A week belongs to the year of its Thursday.
function weekOf(wall: Date): string {
  const thursday = new Date(wall.getTime() + (3 - ((wall.getUTCDay() + 6) % 7)) * DAY)
  const days = (thursday.getTime() - new Date(thursday).setUTCMonth(0, 1)) / DAY
  return `${pad(thursday.getUTCFullYear(), 4)}-W${pad(Math.floor(days / 7) + 1, 2)}`
}

/** A date or a timestamp as an input of a date or time type spells it; undefined if it is neither. */
export function spellDate({ type, step }: Input, value: unknown, clock: Clock): string | undefined {
  if (typeof value === 'string' && !value.includes(' ') && scaleOf(type)?.parse(value) !== undefined)
    return value
  // SQL gives a time of day with microseconds, which no input holds.
  const isTimeOfDay = type === 'time' && /^[\d:]{8}\.\d+$/.test(String(value))
  const wall = wallTimeOf(isTimeOfDay ? `1970-01-01T${value}` : value, clock)
  if (!wall || !(wall.getUTCFullYear() > 0)) return undefined
  if (type === 'time') return timeOf(wall, step)
  if (type === 'week') return weekOf(wall)
  const month = `${pad(wall.getUTCFullYear(), 4)}-${pad(wall.getUTCMonth() + 1, 2)}`
  if (type === 'month') return month
  const date = `${month}-${pad(wall.getUTCDate(), 2)}`
  return type === 'date' ? date : `${date}T${timeOf(wall, step)}`
}
