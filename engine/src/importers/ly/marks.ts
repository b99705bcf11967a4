import { table } from '../builders.ts';
import type { Fret, LineStyle, Mark, Side } from '../model.ts';
import type { Style } from './style.ts';
import { markup, quoted } from './text.ts';

const SHORTHANDS = table({
  accent: '>',
  marcato: '^',
  staccato: '.',
  tenuto: '-',
  portato: '_',
  staccatissimo: '!',
  stopped: '+',
});
const DYNAMICS = /^(p{1,5}|f{1,5}|m[pf]|fp|s(f|ff|fp|fz|p|pp)|rfz|fz|n)$/u;
export const LINE_STYLES: Readonly<Record<LineStyle, string>> = {
  solid: 'line',
  dashed: 'dashed-line',
  dotted: 'dotted-line',
  wavy: 'trill',
};

export function sideSign(side: Side | undefined, style: Style, neutral: string = '-'): string {
  return side && style.keeps('sides') ? (side === 'above' ? '^' : '_') : neutral;
}

/** Dynamics stand below by themselves. */
export function dynamicSide(side: Side | undefined, style: Style): string {
  return side === 'above' ? sideSign(side, style, '') : '';
}

export function isNamedDynamic(mark: Mark): boolean {
  return mark.kind === 'dynamic' && DYNAMICS.test(mark.text);
}

export function dynamicMarkup(text: string, side: Side | undefined): string {
  const isDynamic = /^[fmprszn]+$/u.test(text);
  return (side === 'above' ? '^' : '_') + markup([{ text, isDynamic, isItalic: !isDynamic }]);
}

function fretDiagram(strings: number, height: number, frets: readonly Fret[]): string {
  const barres = frets.flatMap(({ string, barreTo, fret }) =>
    barreTo ? [`c:${string}-${barreTo}-${fret}`] : [],
  );
  const places = Array.from({ length: strings }, (_, index) => {
    const string = strings - index;
    const { fret, finger } = frets.find((each) => each.string === string) ?? {};
    return [string, fret === 0 ? 'o' : (fret ?? 'x'), ...(fret && finger ? [finger] : [])].join(
      '-',
    );
  });
  const stopped = frets.map(({ fret }) => fret).filter(Boolean);
  const rows = Math.max(height, Math.max(0, ...stopped) - Math.min(99, ...stopped) + 1);
  const fingers = frets.some(({ finger }) => finger) ? ['f:2'] : [];
  return `\\fret-diagram "${[`w:${strings}`, `h:${rows}`, ...fingers, ...barres, ...places].join(';')};"`;
}

/** The dots of the three rows of reeds, drawn with the font's own glyphs. */
function registerDiagram([high, middle, low]: readonly number[]): string {
  const across = [[], [0], [-0.5, 0.5], [-1, 0, 1]][middle];
  const dots = [
    ...(high ? [[0, 2.5]] : []),
    ...across.map((x) => [x, 1.5]),
    ...(low ? [[0, 0.5]] : []),
  ];
  const drawn = dots.map(([x, y]) => `\\translate #'(${x} . ${y}) \\musicglyph "accordion.dot"`);
  return `\\overlay { ${['\\musicglyph "accordion.discant"', ...drawn].join(' ')} }`;
}

/** A mark as a post-event. */
export function markText(mark: Mark, style: Style): string {
  const sign = sideSign(mark.side, style);
  const optional = sideSign(mark.side, style, '');
  switch (mark.kind) {
    case 'script': {
      const short = SHORTHANDS.get(mark.name);
      return short ? sign + short : `${optional}\\${mark.name}`;
    }
    case 'glyph':
      return `${sign}\\markup \\tiny \\musicglyph "${mark.name}"`;
    case 'words':
      return sign + markup(mark.words);
    case 'dynamic':
      return isNamedDynamic(mark)
        ? `${dynamicSide(mark.side, style)}\\${mark.text}`
        : dynamicMarkup(mark.text, mark.side);
    case 'finger':
      return /^\d$/u.test(mark.text)
        ? sign + mark.text
        : `${optional}\\finger ${quoted(mark.text)}`;
    case 'pluck': {
      const finger = ['p', 'i', 'm', 'a'].indexOf(mark.text) + 1;
      return `${optional}\\rightHandFinger ${finger ? `#${finger} ` : `\\markup ${quoted(mark.text)}`}`;
    }
    case 'fall':
      return `\\bendAfter #${mark.steps} `;
    case 'glissando': {
      const isPlain = !mark.style || mark.style === 'solid';
      return `${isPlain ? '' : `-\\tweak style #'${LINE_STYLES[mark.style]} `}\\glissando`;
    }
    case 'harp': {
      const pedals = mark.pedals.map((alter) => '^-v'[Math.sign(alter) + 1]).join('');
      return `${sign}\\markup \\harp-pedal "${pedals.slice(0, 3)}|${pedals.slice(3)}"`;
    }
    case 'accordion':
      return `${sign}\\markup ${registerDiagram(mark.reeds)}`;
    case 'frets':
      return `${sign}\\markup ${fretDiagram(mark.strings, mark.height, mark.frets)}`;
  }
}
