/** ASCII's short names for the codes from 0 on. */
const CONTROLS =
  'nul soh stx etx eot enq ack bel bs ht lf vt ff cr so si dle dc1 dc2 dc3 dc4 nak syn etb can em sub esc fs gs rs us';

/** The names that `#\name` may use. The first for each code is the one that is printed. */
export const CHARACTER_NAMES: Readonly<Record<string, number>> = {
  alarm: 7,
  backspace: 8,
  tab: 9,
  newline: 10,
  vtab: 11,
  page: 12,
  return: 13,
  ...Object.fromEntries(CONTROLS.split(' ').map((name, code) => [name, code])),
  null: 0,
  linefeed: 10,
  nl: 10,
  np: 12,
  escape: 27,
  space: 32,
  sp: 32,
  delete: 127,
  del: 127,
};

/** What a backslash and a letter stand for in a string. */
export const STRING_ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\',
  '"': '"',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  0: '\0',
};

export const MAX_CODE_POINT = 0x10ffff;
