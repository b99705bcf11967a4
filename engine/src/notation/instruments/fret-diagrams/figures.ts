// The proportions of a diagram are GNU LilyPond's. Lengths are in fret spaces unless stated.

/** What the numbers in `fret-diagram-details` are where none is given. */
export const USUAL_DETAILS = {
  'barre-thickness': 1,
  'capo-thickness': 0.5,
  'dot-label-font-mag': 1,
  'finger-label-padding': 0.3,
  'fret-count': 4,
  'fret-distance': 1,
  'fret-label-font-mag': 0.5,
  'fret-label-horizontal-offset': 0,
  handedness: 1,
  'label-dir': 1,
  'paren-padding': 0.05,
  'string-count': 6,
  'string-distance': 1,
  'string-overhang': 1,
  'string-thickness-factor': 0,
  'top-fret-thickness': 3,
  'xo-font-magnification': 0.4,
  'xo-padding': 0.2,
} as const;

/** The usual `dot-radius` and `dot-position`. A dot that holds a finger's number is larger. */
export const USUAL_DOTS = {
  plain: { radius: 0.25, position: 0.6 },
  labelled: { radius: 0.425, position: 0.525 },
} as const;

/** The usual `string-label-font-mag`. */
export const USUAL_FINGER_SIZE = { upright: 0.6, lying: 0.5 } as const;

/** The usual `number-type`, `fret-label-custom-format` and `fret-label-vertical-offset`. */
export const USUAL_LABELS = {
  '2.24': { type: 'roman-lower', format: '~a', offset: 0 },
  '2.26': { type: 'custom', format: '~dfr', offset: -0.5 },
} as const;

export const PROPORTIONS = {
  /** The usual `align-dir`: a diagram stands a little right of centre over its note. */
  alignment: -0.4,
  /** The usual `thickness`, in staff-line thicknesses. */
  line: 0.5,
  /** Between the outer string and the number of the first fret. */
  labelDistance: 0.5,
  /** A curved barre. Its shoulders stand in from its ends by a share of the strings' width. */
  barre: { shoulder: 0.1, innerRise: 0.4, outerRise: 0.5, pen: 0.1 },
  /** The parentheses of a dot, in thicknesses of the diagram's lines. */
  bow: { thickness: 0.75, width: 3, pen: 1.5 },
} as const;
