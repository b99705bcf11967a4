/** The units of length that files use, in millimetres. A point is TeX's: 72.27 to the inch. */
export const UNITS = { mm: 1, cm: 10, in: 25.4, pt: 25.4 / 72.27, bp: 25.4 / 72 } as const;

/** The variables of an output definition that hold lengths, and so scale with the staff. */
export const DIMENSION_VARIABLES: readonly string[] = [
  ...Object.keys(UNITS),
  'binding-offset',
  'blot-diameter',
  'bottom-margin',
  'horizontal-shift',
  'incipit-width',
  'indent',
  'inner-margin',
  'inner-margin-default-scaled',
  'ledger-line-thickness',
  'left-margin',
  'left-margin-default-scaled',
  'line-thickness',
  'line-width',
  'outer-margin',
  'outer-margin-default-scaled',
  'paper-height',
  'paper-width',
  'right-margin',
  'right-margin-default-scaled',
  'short-indent',
  'staff-height',
  'staff-space',
  'top-margin',
];
