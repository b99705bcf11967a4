import type { Compilation, Rational } from '../../../base/index.ts';
import {
  Duration,
  M,
  type Music,
  elementsOf,
  music,
  musicStart,
  sequential,
} from '../../../music/index.ts';
import { isTimeless } from './runs.ts';

const OPTION = 'align-opening-graces';
const ADVICE =
  'another part starts with grace notes, so this sign is printed after them, and perhaps twice; ' +
  `start this part with a \\grace spacer of the same length, or use -d${OPTION}`;

function isSign(piece: Music): boolean {
  if (piece.is('time-signature-music') || piece.name === 'KeyChangeEvent') return true;
  if (piece.name === 'PropertySet') return piece.get(M.symbol) === 'clefGlyph';
  const element = piece.get(M.element);
  return element ? isSign(element) : elementsOf(piece).some(isSign);
}

/**
 * Goes down to where each part of the music first takes time. `lead` is the grace time with which
 * the score starts, and `visit` may replace the music that is found there.
 */
function atOpenings(
  piece: Music,
  lead: Rational,
  visit: (first: Music, lack: Rational, commands: readonly Music[]) => Music,
  commands: readonly Music[] = [],
): Music {
  const element = piece.get(M.element);
  const elements = elementsOf(piece);
  if (piece.name === 'LyricCombineMusic' || isTimeless(piece)) return piece;
  if (piece.name === 'SimultaneousMusic') {
    return piece.set(
      M.elements,
      elements.map((each) => atOpenings(each, lead, visit, commands)),
    );
  }
  if (piece.name === 'SequentialMusic') {
    const index = elements.findIndex((each) => !isTimeless(each));
    // Commands before music that starts with the score are played in time.
    const isInTime = musicStart(piece).grace.equals(lead);
    const before = isInTime ? [] : [...commands, ...elements.slice(0, index)];
    return piece.set(
      M.elements,
      elements.with(index, atOpenings(elements[index], lead, visit, before)),
    );
  }
  const isPlainWrapper = /^(?:ContextSpecced|RelativeOctave|Transposed|VoltaRepeated)Music$/u;
  if (element && isPlainWrapper.test(piece.name)) {
    return piece.set(M.element, atOpenings(element, lead, visit, commands));
  }
  const lack = musicStart(piece).grace.minus(lead);
  return lack.isZero ? piece : visit(piece, lack, commands);
}

/**
 * Where one part of a score starts with grace notes, the clefs and signatures of the others come
 * after those notes, as in LilyPond. The option gives the others a grace spacer; else this warns.
 */
export function alignOpeningGraces(cx: Compilation, score: Music): Music {
  const lead = musicStart(score).grace;
  if (lead.isZero) return score;
  if (cx.flag(OPTION)) {
    return atOpenings(score.clone(), lead, (first, lack) => {
      const spacer = music('SkipMusic', M.duration.is(new Duration(0, 0, lack)));
      return sequential([music('GraceMusic', M.element.is(spacer)), first]);
    });
  }
  return atOpenings(score, lead, (first, _lack, commands) => {
    const sign = musicStart(first).isZero ? commands.find(isSign) : undefined;
    if (sign) cx.diagnostics.advise(ADVICE, sign.origin);
    return first;
  });
}
