import type { Compilation } from '../../../base/index.ts';
import { Stencil, markupCommand, markupDefinitions } from '../../../drawing/index.ts';
import type { Notation } from '../../../interpret/index.ts';
import { callNamed } from '../../../music/index.ts';
import {
  type Primitive,
  type Scm,
  T,
  define,
  list,
  optional,
  primitive,
  sym,
  symbols,
} from '../../../scheme/index.ts';
import { Diagram, keysOf } from './drawing.ts';
import { ENDINGS, holeEndings } from './fingering.ts';
import { INSTRUMENT_NAMES, type Instrument, instrumentNamed } from './instruments.ts';

function instrumentOrWarn(cx: Compilation, name: string): Instrument | undefined {
  const instrument = instrumentNamed(name);
  if (!instrument)
    cx.diagnostics.warning(`\`${name}' is not a valid woodwind instrument`, cx.location);
  return instrument;
}

const woodwindDiagram = markupCommand(
  'woodwind-diagram',
  'The fingering of a woodwind, from the keys of its central column and of each hand.',
  [T.symbol, T.list],
  (style, name, commands) => {
    const instrument = instrumentOrWarn(style.cx, name);
    return instrument ? new Diagram(style, instrument).draw(commands) : Stencil.EMPTY;
  },
);

function keyLister(procedure: string, footer: string): Primitive {
  return primitive(procedure, [T.symbol, optional(T.any)], T.void, (cx, name, port) => {
    const instrument = instrumentOrWarn(cx, name);
    if (!instrument) return;
    const hands = (['cc', 'lh', 'rh'] as const).map(
      (hand) => `${hand}\n   (${keysOf(instrument, hand).join(' ')})\n`,
    );
    const text: Scm = `\nPrinting keys for: ${name}\n${hands.join('')}${footer}`;
    callNamed(cx, 'display', port === undefined ? [text] : [text, port]);
  });
}

/** For each hand, each key with the commands that work it. */
function keyList(cx: Compilation, name: string): Scm[] {
  const instrument = instrumentOrWarn(cx, name);
  if (!instrument) return [];
  const holes = instrument.holes.map(([hole]) => hole);
  return (['cc', 'lh', 'rh'] as const).map((hand) => {
    const keys = keysOf(instrument, hand).map((key) => {
      const endings = hand === 'cc' && holes.includes(key) ? holeEndings() : ['', 'T'];
      return symbols(key, ...endings.map((ending) => key + ending));
    });
    return list(sym(hand), ...keys);
  });
}

export const WOODWIND_DIAGRAMS: Notation = {
  name: 'woodwind-diagrams',
  definitions: [
    define('woodwind-instrument-list', () => symbols(...INSTRUMENT_NAMES.split(/\s+/))),
    ...markupDefinitions([woodwindDiagram]),
    primitive('get-woodwind-key-list', [T.symbol], T.array, keyList),
    keyLister('print-keys', ''),
    keyLister('print-keys-verbose', `possible endings: ${ENDINGS}\n`),
  ],
};
