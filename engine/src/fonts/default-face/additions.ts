// The glyphs that LilyPond 2.26 adds. The table has no measurements of them, so they keep their own.
import { Interval } from '../../base/index.ts';
import { Figure, type Smufl } from '../smufl/figure.ts';
import { NO_OUTLINE } from '../outline.ts';
import { curve, ring } from './strokes.ts';

/** `older` gives a glyph of the table, at the same design size. */
type Addition = (older: (name: string) => Figure, smufl: Smufl) => Figure;

/** The characters that the music font sets as text from 2.26 on. */
export const ADDED_CHARACTERS: ReadonlyMap<string, string> = new Map([
  ['(', 'parenleft'],
  [')', 'parenright'],
  ['/', 'slash'],
  ['\u2012', 'figuredash'],
  ['\u2013', 'endash'],
  ['\u2007', 'figurespace'],
  ['\u2009', 'thinspace'],
  ['\u200a', 'hairspace'],
]);

/** In staff spaces. */
const DIGIT_WIDTH = 1.6;
const EN = 2;

function advancing(figure: Figure, width: number): Figure {
  return figure.withBox(new Interval(0, width));
}

function space(width: number): Addition {
  return () => new Figure(NO_OUTLINE, { x: new Interval(0, width), y: Interval.ZERO });
}

function dash(width: number): Addition {
  return () => advancing(Figure.rule(0.1, width - 0.1, 0.92, 1.08), width);
}

function parenthesis(): Figure {
  return advancing(curve([0.75, 2.3, 0.1, 1.7, 0.1, 0.3, 0.75, -0.3], 0.08, 0.26), 0.9);
}

/** A triangle that points the way of its stem, which starts from a corner of its base. */
function arrowHead(direction: 1 | -1, log: string): Addition {
  return (older, smufl) => {
    const { x, y } = older(`noteheads.s${log === '0' ? 1 : log}`).box;
    const shape = smufl(`noteheadTriangleDown${log === '2' ? 'Black' : 'Half'}`);
    const head = shape.scaled(1, -direction).fitted(x.lo, x.hi, y.lo, y.hi);
    const base = y.at(-direction);
    return head.withStems({ x: x.hi, y: base }, { x: x.lo, y: base });
  };
}

const NAMED: Readonly<Partial<Record<string, Addition>>> = {
  'scripts.uupbow': (older) => older('scripts.upbow'),
  'scripts.dupbow': (older) => older('scripts.upbow').scaled(1, -1),
  'scripts.udownbow': (older) => older('scripts.downbow'),
  'scripts.ddownbow': (older) => older('scripts.downbow').scaled(1, -1),
  'scripts.pedalheelcircle': (older) => {
    const { x } = older('scripts.upedalheel').box;
    return ring({ x, y: x }, 0.15, 0.15);
  },
  'scripts.bachschleifer': (_older, smufl) => smufl('ornamentSchleifer').aligned(0, 0),
  parenleft: parenthesis,
  parenright: () => parenthesis().mirrored(),
  slash: () => advancing(Figure.line(0.15, -0.1, 0.95, 2.1, 0.18), 1.1),
  figuredash: dash(DIGIT_WIDTH),
  endash: dash(EN),
  figurespace: space(DIGIT_WIDTH),
  thinspace: space(0.4),
  hairspace: space(0.2),
};

export function additionFor(name: string): Addition | undefined {
  const head = /^noteheads\.([sud])([012])arrow$/u.exec(name);
  if (head) return arrowHead(head[1] === 'd' ? -1 : 1, head[2]);
  // The usual flags here are of one width already.
  const flag = /^flags\.stacked([ud](?:[3-9]|10))$/u.exec(name);
  if (flag) return (older) => older(`flags.${flag[1]}`);
  return Object.hasOwn(NAMED, name) ? NAMED[name] : undefined;
}
