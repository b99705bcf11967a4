import { type Definition, alias } from '../scheme/index.ts';

/**
 * A built-in callback is its own estimate when it is called with two columns, so it also stands
 * for its pure half, and for the container of the two.
 */
const CALLBACKS: Readonly<Record<string, string>> = {
  'ly:axis-group-interface::height':
    'ly:axis-group-interface::pure-height axis-group-interface::height',
  'ly:accidental-interface::height': 'accidental-interface::height',
  'ly:axis-group-interface::calc-staff-staff-spacing':
    'ly:axis-group-interface::calc-pure-staff-staff-spacing',
  'ly:balloon-interface::height': 'ly:balloon-interface::pure-height balloon::height',
  'ly:stem-tremolo::height': 'ly:stem-tremolo::pure-height',
  'ly:stem::calc-stem-end-position': 'ly:stem::pure-calc-stem-end-position',
  'pure-from-neighbor-interface::pure-height': 'pure-from-neighbor-interface::height-if-pure',
  'volta-bracket-interface::height': 'volta-bracket-interface::pure-height',
  'ly:flag::calc-y-offset': 'ly:flag::pure-calc-y-offset',
  'ly:grob::horizontal-skylines-from-element-stencils':
    'ly:grob::pure-horizontal-skylines-from-element-stencils grob::always-horizontal-skylines-from-element-stencils',
  'ly:grob::vertical-skylines-from-element-stencils':
    'ly:grob::pure-vertical-skylines-from-element-stencils grob::always-vertical-skylines-from-element-stencils',
  'ly:grob::simple-horizontal-skylines-from-extents':
    'ly:grob::pure-simple-horizontal-skylines-from-extents',
  'ly:grob::simple-vertical-skylines-from-extents':
    'ly:grob::pure-simple-vertical-skylines-from-extents',
  'ly:grob::stencil-height': 'ly:grob::pure-stencil-height',
  'ly:hara-kiri-group-spanner::y-extent': 'ly:hara-kiri-group-spanner::pure-height',
  'ly:rest::height': 'ly:rest::pure-height',
  'ly:self-alignment-interface::y-aligned-on-self':
    'ly:self-alignment-interface::pure-y-aligned-on-self',
  'ly:side-position-interface::y-aligned-side': 'ly:side-position-interface::pure-y-aligned-side',
  'ly:slur::height': 'ly:slur::pure-height slur::height',
  'ly:staff-symbol-referencer::callback': 'staff-symbol-referencer::callback',
  'ly:stem-tremolo::calc-y-offset': 'ly:stem-tremolo::pure-calc-y-offset',
  'ly:text-interface::print': 'clef-modifier::print',
  'ly:system::height': 'ly:system::calc-pure-height',
};

const PROCEDURES: Readonly<Record<string, string>> = {
  'ly:pitch<?': 'ly:pitch::less?',
  'ly:duration<?': 'ly:duration::less?',
  'book-music-handler': 'collect-book-music-for-book',
  identity: 'ly:make-listener',
  'procedure?': 'ly:listener?',
  'string-append': 'string-append/shared',
  'string-concatenate': 'string-concatenate/shared',
  'string-concatenate-reverse': 'string-concatenate-reverse/shared',
  'array-copy!': 'array-copy-in-order!',
  'array-map!': 'array-map-in-order!',
  'lset-diff+intersection': 'lset-diff+intersection!',
  'with-fluids*': 'with-parameters*',
  'make-hash-table': 'make-doubly-weak-hash-table',
};

/** Further names of built-in bindings. */
export const SYNONYMS: readonly Definition[] = [CALLBACKS, PROCEDURES]
  .flatMap((table) => Object.entries(table))
  .flatMap(([original, names]) => names.split(' ').map((name) => alias(name, original)));
