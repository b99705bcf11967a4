import { cons } from '../lists.ts';
import type { Definition } from '../module.ts';
import { optional, primitive } from '../primitive.ts';
import { T, instanceType } from '../type.ts';

const MONTHS =
  'January February March April May June July August September October November December';
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';
const COMPOSITES: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  x: '%m/%d/%y',
  F: '%Y-%m-%d',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  X: '%H:%M:%S',
};

/** A broken-down time: a date whose UTC fields are the ones to show. */
const TIME = instanceType('tm?', 'broken-down time', Date);

const MS_PER_DAY = 86_400_000;

/** Counted from 0. */
function dayOfYear(time: Date): number {
  return Math.floor((time.getTime() - Date.UTC(time.getUTCFullYear(), 0)) / MS_PER_DAY);
}

function fieldsOf(time: Date): Record<string, string | number> {
  const [month, day] = [MONTHS.split(' ')[time.getUTCMonth()], DAYS.split(' ')[time.getUTCDay()]];
  const hour = time.getUTCHours();
  return {
    Y: time.getUTCFullYear(),
    y: time.getUTCFullYear() % 100,
    m: time.getUTCMonth() + 1,
    d: time.getUTCDate(),
    e: String(time.getUTCDate()).padStart(2),
    H: hour,
    I: hour % 12 || 12,
    M: time.getUTCMinutes(),
    S: time.getUTCSeconds(),
    p: hour < 12 ? 'AM' : 'PM',
    B: month,
    b: month?.slice(0, 3),
    A: day,
    a: day?.slice(0, 3),
    j: String(dayOfYear(time) + 1).padStart(3, '0'),
    C: Math.floor(time.getUTCFullYear() / 100),
    h: month?.slice(0, 3),
    k: String(hour).padStart(2),
    l: String(hour % 12 || 12).padStart(2),
    P: hour < 12 ? 'am' : 'pm',
    u: String(time.getUTCDay() || 7),
    w: String(time.getUTCDay()),
    n: '\n',
    t: '\t',
    '%': '%',
  };
}

function formatTime(template: string, time: Date): string {
  const fields = fieldsOf(time);
  return template.replace(
    /%(-?)(.)/g,
    (whole: string, unpadded: string, letter: string): string => {
      if (letter in COMPOSITES) return formatTime(COMPOSITES[letter], time);
      const field = fields[letter] ?? whole;
      if (unpadded) return String(field).trim();
      return typeof field === 'number' ? String(field).padStart(2, '0') : field;
    },
  );
}

const FIELDS: Readonly<Record<string, (time: Date) => number>> = {
  year: (time) => time.getUTCFullYear() - 1900,
  mon: (time) => time.getUTCMonth(),
  mday: (time) => time.getUTCDate(),
  wday: (time) => time.getUTCDay(),
  yday: dayOfYear,
  hour: (time) => time.getUTCHours(),
  min: (time) => time.getUTCMinutes(),
  sec: (time) => time.getUTCSeconds(),
};

const SETTERS: Readonly<Record<string, (time: Date, value: number) => number>> = {
  year: (time, year) => time.setUTCFullYear(1900 + year),
  mon: (time, month) => time.setUTCMonth(month),
  mday: (time, day) => time.setUTCDate(day),
  hour: (time, hour) => time.setUTCHours(hour),
  min: (time, minute) => time.setUTCMinutes(minute),
  sec: (time, second) => time.setUTCSeconds(second),
};

/** The clock, for files that print the date. */
export const TIME_PROCEDURES: readonly Definition[] = [
  primitive('current-time', [], T.integer, (cx) => Math.floor(cx.host.now().getTime() / 1000)),
  primitive('gettimeofday', [], T.pair, (cx) => {
    const now = cx.host.now().getTime();
    return cons(Math.floor(now / 1000), (now % 1000) * 1000);
  }),
  primitive('gmtime', [T.integer], TIME, (_cx, seconds) => new Date(seconds * 1000)),
  primitive('localtime', [T.integer, optional(T.string)], TIME, (cx, seconds) => {
    const local = cx.host.now();
    local.setTime(seconds * 1000);
    return new Date((seconds - 60 * local.getTimezoneOffset()) * 1000);
  }),
  primitive('mktime', [TIME], T.pair, (cx, time) => {
    const local = cx.host.now();
    local.setTime(time.getTime());
    return cons(time.getTime() / 1000 + 60 * local.getTimezoneOffset(), time);
  }),
  ...Object.entries(SETTERS).map(([name, set]) =>
    primitive(
      `set-tm:${name}`,
      [TIME, T.integer],
      T.void,
      (_cx, time, value) => void set(time, value),
    ),
  ),
  primitive('strftime', [T.string, TIME], T.string, (_cx, template, time) =>
    formatTime(template, time),
  ),
  ...Object.entries(FIELDS).map(([name, field]) =>
    primitive(`tm:${name}`, [TIME], T.integer, (_cx, time) => field(time)),
  ),
];
