import type { InputType } from './elements.js'

/** How the values of a number or date type lie on one line, as HTML defines it. */
export interface Scale {
  /** The position of a value; undefined if it is not one. */
  parse(text: string): number | undefined
  /** How far one unit of `step` is. */
  readonly unit: number
  readonly defaultStep: number
  /** Where steps count from when nothing else says. */
  readonly base: number
}

const DAY = 86_400_000
const FLOAT = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i

const finite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined)

function parseDate(text: string): number | undefined {
  const [, year = 0, month = 0, day = 0] = /^(\d{4,6})-(\d\d)-(\d\d)$/.exec(text)?.map(Number) ?? []
  const date = new Date(0)
  date.setUTCFullYear(year, month - 1, day)
  return year > 0 && date.getUTCMonth() === month - 1 ? date.getTime() : undefined
}

function parseMonth(text: string): number | undefined {
  const time = parseDate(`${text}-01`)
  return time === undefined
    ? undefined
    : (new Date(time).getUTCFullYear() - 1970) * 12 + new Date(time).getUTCMonth()
}

// ISO weeks: the first holds 4 January, and each belongs to the year of its Thursday.
function parseWeek(text: string): number | undefined {
  const [, year, week] = /^(\d{4,6})-W(\d\d)$/.exec(text) ?? []
  const fourth = parseDate(`${year}-01-04`)
  if (fourth === undefined) return undefined
  const monday = fourth + (7 * (Number(week) - 1) - ((new Date(fourth).getUTCDay() + 6) % 7)) * DAY
  return new Date(monday + 3 * DAY).getUTCFullYear() === Number(year) ? monday : undefined
}

function parseTime(text: string): number | undefined {
  const [, hours, minutes, seconds = 0] =
    /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,3})?))?$/.exec(text) ?? []
  return finite(Math.round((Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000))
}

function parseDateTime(text: string): number | undefined {
  const [, date = '', time = ''] = /^([\d-]+)[T ](.*)$/.exec(text) ?? []
  return finite(Number(parseDate(date)) + Number(parseTime(time)))
}

const NUMBER: Scale = {
  parse: (text) => (FLOAT.test(text) ? finite(Number(text)) : undefined),
  unit: 1,
  defaultStep: 1,
  base: 0,
}

const SCALES: Partial<Record<InputType, Scale>> = {
  number: NUMBER,
  range: NUMBER,
  date: { parse: parseDate, unit: DAY, defaultStep: 1, base: 0 },
  month: { parse: parseMonth, unit: 1, defaultStep: 1, base: 0 },
  week: { parse: parseWeek, unit: 7 * DAY, defaultStep: 1, base: -3 * DAY },
  time: { parse: parseTime, unit: 1000, defaultStep: 60, base: 0 },
  'datetime-local': { parse: parseDateTime, unit: 1000, defaultStep: 60, base: 0 },
}

/** Whether a text is a colour as an input holds it. */
export const isColor = (text: string): boolean => /^#[\da-f]{6}$/i.test(text)

/** The scale of a type, if its values have an order. */
export const scaleOf = (type: InputType = 'text'): Scale | undefined => SCALES[type]
