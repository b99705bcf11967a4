import { Rational } from '../../base/index.ts';
import { middleCOf, table } from '../builders.ts';
import type { Clef, Key, Sign, Tempo } from '../model.ts';
import { MODES, pitchOfFifths } from '../pitch.ts';
import type { Value } from '../values.ts';
import { type Style, valueText } from './style.ts';
import { markup } from './text.ts';

const CLEF_NAMES = table({
  G1: 'french',
  G2: 'treble',
  F3: 'varbaritone',
  F4: 'bass',
  F5: 'subbass',
  C1: 'soprano',
  C2: 'mezzosoprano',
  C3: 'alto',
  C4: 'tenor',
  C5: 'baritone',
});
export const TREBLE: Clef = { kind: 'clef', sign: 'G', line: 2, octaves: 0 };

function clefText(clef: Clef): string {
  const { sign, line, octaves } = clef;
  if (sign === 'none') return '\\once \\omit Staff.Clef \\clef treble';
  const name = CLEF_NAMES.get(sign + line);
  const shift = octaves ? `${octaves > 0 ? '^' : '_'}${Math.abs(octaves) * 7 + 1}` : '';
  if (name) return `\\clef ${shift ? `"${name}${shift}"` : name}`;
  const settings = [
    ...(sign.length === 1 ? [`clefPosition = #${(line - 3) * 2}`] : []),
    `middleCClefPosition = #${middleCOf(clef)}`,
    `middleCPosition = #${middleCOf(clef)}`,
  ];
  return [`\\clef "${sign}${shift}"`, ...settings].join(' \\set Staff.');
}

function keyText({ fifths, mode, signs, isHidden }: Key, style: Style): string {
  const omission = isHidden
    ? '\\once \\omit Staff.KeySignature \\once \\omit Staff.KeyCancellation '
    : '';
  if (signs) {
    const pairs = signs.map(
      ({ step, alter }) => `(${step} . ${Rational.of(Math.round(alter * 2), 4)})`,
    );
    return `${omission}\\set Staff.keyAlterations = #'(${pairs.join(' ')})`;
  }
  return `${omission}\\key ${style.noteName(pitchOfFifths(fifths + (MODES.get(mode) ?? 0)))} \\${mode}`;
}

function tempoText({ words, beat, rate = [], equals, isHidden }: Tempo): string {
  const text = words.length > 0 ? markup(words) : '';
  if (beat && equals) {
    const note = (value: Value): string =>
      `\\smaller \\general-align #Y #DOWN \\note {${valueText(value)}} #UP`;
    const start = text && `${text.replace('\\markup ', '')} " " `;
    return `\\tempo \\markup \\concat { ${start}${note(beat)} " = " ${note(equals)} }`;
  }
  const figures = beat && rate.length > 0 ? `${valueText(beat)} = ${rate.join(' - ')}` : '';
  const hiding = isHidden && figures ? '\\once \\set Score.tempoHideNote = ##t' : '';
  return text || figures ? [hiding, '\\tempo', text, figures].filter(Boolean).join(' ') : '';
}

/** `isAtEnd` says that the sign belongs to the bar that ends where it stands. */
export function signText(
  sign: Exclude<Sign, { kind: 'mark' }>,
  isAtEnd: boolean,
  style: Style,
): string {
  const textMark = isAtEnd ? '\\textEndMark' : '\\textMark';
  switch (sign.kind) {
    case 'clef':
      return clefText(sign);
    case 'key':
      return keyText(sign, style);
    case 'tempo':
      return tempoText(sign);
    case 'rehearsal':
      return `\\mark ${markup(sign.words)}`;
    case 'jump':
      return `${textMark} ${markup(sign.words)}`;
    case 'segno':
    case 'coda':
      return `${textMark} \\markup \\musicglyph "scripts.${sign.kind}"`;
    case 'bar-line':
      return `\\bar "${sign.style}"`;
    case 'lines':
      return `\\stopStaff \\override Staff.StaffSymbol.line-count = #${sign.count} \\startStaff`;
    case 'transposition':
      return `\\transposition ${style.absolute(sign.pitch)}`;
    case 'name':
      return `\\set Staff.${sign.isShort ? 'shortI' : 'i'}nstrumentName = ${markup([sign], 'center-column')}`;
  }
}
