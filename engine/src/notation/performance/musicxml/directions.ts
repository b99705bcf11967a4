import { RIGHT, Rational, START } from '../../../base/index.ts';
import { type Grob, P, type StreamEvent } from '../../../interpret/index.ts';
import { type Duration, M, Moment, type OutputDefinition } from '../../../music/index.ts';
import { Pair, type Scm, T, as, sym, toArray } from '../../../scheme/index.ts';
import {
  type Placement,
  drawingsIn,
  placementOf,
  textOf,
  withJumpSigns,
  wordsOf,
} from './appearance.ts';
import { endTime } from './bars.ts';
import { endOfChord } from './chords.ts';
import type { Piece } from './piece.ts';
import { typeOf } from './rhythm.ts';
import type { Sighting } from './transcript.ts';
import { type Content, type Xml, endOf, tag, xml } from './xml.ts';

const NAMED_DYNAMIC = /^(p{1,6}|f{1,6}|m[pf]|sf|sfp|sfpp|fp|rf|rfz|sfz|sffz|fz|n|pf|sfzp)$/u;

/** A dynamic stands where its line does. */
function sideOfDynamic(grob: Grob): Placement {
  return placementOf(grob) ?? (grob.yParent && placementOf(grob.yParent)) ?? 'below';
}

/** Adds both ends of a line, unless it takes no time. */
function addSpan(
  piece: Piece,
  sighting: Sighting,
  [name, type, size]: readonly [name: string, type: string, size?: number],
  { placement, words, end }: { placement: Placement; words?: Content; end?: Rational | undefined },
): void {
  const { grob, moment } = sighting;
  const time = end ?? endTime(grob);
  const hasLength = time !== undefined && time.compare(moment.main) > 0;
  piece.direct(sighting, [words, hasLength && endOf(grob, name, { type, size })], { placement });
  if (!hasLength) return piece.lose(`a ${grob.name} that takes no time`, grob);
  const stop = endOf(grob, name, { type: 'stop', size });
  piece.direct(sighting, stop, { placement, time, isClosing: true });
}

function addDynamics(piece: Piece): void {
  for (const sighting of piece.shown('DynamicText')) {
    const { grob } = sighting;
    const text = textOf(grob.known(P.text));
    const mark = NAMED_DYNAMIC.test(text) ? xml(text) : text && tag('other-dynamics', text);
    for (const drawing of drawingsIn(grob.known(P.text)))
      piece.lose(`${drawing} within text`, grob);
    if (mark) piece.direct(sighting, tag('dynamics', mark), { placement: sideOfDynamic(grob) });
  }
  for (const sighting of piece.shown('Hairpin')) {
    const type = sighting.grob.event?.is('decrescendo-event') ? 'diminuendo' : 'crescendo';
    addSpan(piece, sighting, ['wedge', type], { placement: sideOfDynamic(sighting.grob) });
  }
}

function entryOf(alist: Scm | undefined, name: string): Scm | undefined {
  const entry = toArray(alist).find((each) => each instanceof Pair && each.car === sym(name));
  return entry instanceof Pair ? entry.cdr : undefined;
}

function addTextLines(piece: Piece): void {
  for (const sighting of piece.shown('DynamicTextSpanner', 'TextSpanner')) {
    const { grob } = sighting;
    const details = grob.known(P.boundDetails);
    const textAt = (side: string): Scm | undefined => entryOf(entryOf(details, side), 'text');
    const words = wordsOf(grob.known(P.text) ?? textAt('left'), grob);
    const placement =
      grob.name === 'TextSpanner' ? (placementOf(grob) ?? 'above') : sideOfDynamic(grob);
    const hasLine = grob.known(P.style) !== 'none' && grob.number(P.dashPeriod) >= 0;
    if (hasLine) addSpan(piece, sighting, ['dashes', 'start'], { placement, words });
    else piece.direct(sighting, words, { placement });
    piece.direct(sighting, wordsOf(textAt('right'), grob), { placement, time: endTime(grob) });
  }
}

/** MusicXML says which way the notes are moved on the staff: down for 8va. */
function addOttavas(piece: Piece): void {
  for (const sighting of piece.shown('OttavaBracket')) {
    const { grob } = sighting;
    const octaves = grob.event?.get(M.ottavaNumber) ?? 0;
    const last = piece.chords.of(grob.bound(RIGHT));
    const sign = ['octave-shift', octaves > 0 ? 'down' : 'up', 7 * Math.abs(octaves) + 1] as const;
    const placement = octaves > 0 ? 'above' : 'below';
    addSpan(piece, sighting, sign, { placement, end: last && endOfChord(last) });
  }
}

/** The signs of a pedal do not tell a release from a change, so its events are read. */
function addPedals(piece: Piece): void {
  piece.transcript.take('SustainPedal', 'SostenutoPedal');
  const bracketed = new Set(
    piece.transcript.take('PianoPedalBracket').map(({ grob }) => grob.event),
  );
  for (const [kind, down] of [
    ['sustain-event', 'start'],
    ['sostenuto-event', 'sostenuto'],
  ] as const) {
    const pressed = new Map<unknown, StreamEvent>();
    const hearings = piece.transcript
      .heard(kind)
      .toSorted(
        (a, b) =>
          a.moment.compare(b.moment) ||
          b.event.number(M.spanDirection) - a.event.number(M.spanDirection),
      );
    for (const hearing of hearings) {
      const staff = piece.staffAt(hearing);
      const isDown = hearing.event.get(M.spanDirection) === START;
      const start = isDown ? hearing.event : pressed.get(staff);
      if (!start) continue;
      const signs = {
        line: bracketed.has(start) ? 'yes' : 'no',
        number: down === 'sostenuto' && 2,
      };
      piece.direct(hearing, xml('pedal', { type: isDown ? down : 'stop', ...signs }), {
        placement: 'below',
      });
      if (isDown) pressed.set(staff, start);
      else pressed.delete(staff);
    }
  }
}

function metronome(unit: Duration, counts: readonly number[]): Xml | undefined {
  return tag(
    'metronome',
    tag('beat-unit', typeOf(unit)),
    Array.from({ length: unit.dots }, () => xml('beat-unit-dot')),
    tag('per-minute', counts.join('–')),
  );
}

function soundOfTempo(wholesPerMinute: number): Xml {
  return xml('sound', { tempo: Number(Math.abs(4 * wholesPerMinute).toFixed(3)) });
}

function addTempos(piece: Piece): void {
  for (const sighting of piece.transcript.take('MetronomeMark')) {
    const { event } = sighting.grob;
    const [unit, count] = [event?.get(M.tempoUnit), event?.get(M.metronomeCount)];
    const counts = (count instanceof Pair ? [count.car, count.cdr] : [count]).flatMap(
      (each) => as(T.number, each) ?? [],
    );
    const words = wordsOf(event?.get(M.text));
    if (words) words.attributes = { ...words.attributes, 'font-weight': 'bold' };
    const sound =
      unit && counts.length > 0 ? soundOfTempo(counts[0] * unit.length.main.toNumber()) : undefined;
    const signs = [words, sound && unit && metronome(unit, counts)];
    piece.direct(sighting, signs, { placement: 'above', sound });
  }
}

/** The tempo of a `\midi` block holds until the music gives one. */
export function addPlaybackTempo(piece: Piece, midi: OutputDefinition | undefined): void {
  const setting = midi
    ?.context('Score')
    ?.operations.findLast(
      (each) => each.kind === 'assign' && each.property.startsWith('tempoWholesPerMinute'),
    );
  const value = setting?.kind === 'assign' ? setting.value : undefined;
  const wholes = (value instanceof Moment ? value.main : as(T.rational, value))?.toNumber();
  const isStated = piece.transcript
    .take('MetronomeMark')
    .some(({ grob, moment }) => moment.main.isZero && grob.event?.get(M.tempoUnit));
  if (!wholes || isStated) return;
  piece.ensemble.staves[0].inserts.push({ time: Rational.ZERO, write: () => soundOfTempo(wholes) });
}

/** What playback needs in order to follow a jump that has no coda. */
function jumpSound(event: StreamEvent | undefined): Xml | undefined {
  if (event?.is('fine-event')) return xml('sound', { fine: 'yes' });
  if (!event?.is('dal-segno-event') || event.get(M.alternativeNumber)) return undefined;
  const goal = event.get(M.repeatBodyStartMoment)?.main;
  return xml('sound', goal && goal.sign > 0 ? { dalsegno: `segno ${goal}` } : { dacapo: 'yes' });
}

/** The signs of a markup that MusicXML has elements for, then its words. */
function signsOf(piece: Piece, { grob, moment }: Sighting): (Xml | undefined)[] {
  const text = grob.get(P.text);
  const words = wordsOf(text, grob);
  const signs = drawingsIn(text).flatMap((drawing) => {
    const sign = /^(?:scripts\.|\\)(?:var)?(segno|coda)$/u.exec(drawing)?.[1];
    if (sign) return [xml(sign)];
    if (
      drawing.endsWith('fermata') &&
      piece.isAtBarLine(moment.main) &&
      grob.name !== 'TextScript'
    ) {
      piece.bars.fermatas.add(`${moment.main}`);
    } else piece.lose(`${drawing} within text`, grob);
    return [];
  });
  return [words, ...signs];
}

/** A pedal's own direction is not a side of the staff: that of its line is. */
function sideOfPedal({ yParent }: Grob): Placement {
  return (yParent && placementOf(yParent)) ?? 'below';
}

function addTexts(piece: Piece): void {
  const names = ['TextScript', 'MultiMeasureRestText', 'CombineTextScript', 'UnaCordaPedal'];
  for (const sighting of piece.shown(...names, 'InstrumentSwitch', 'TextMark', 'SectionLabel')) {
    const { grob } = sighting;
    const placement =
      grob.name === 'UnaCordaPedal' ? sideOfPedal(grob) : (placementOf(grob) ?? 'above');
    const isClosing = grob.event?.get(M.horizontalDirection) === -1;
    piece.direct(sighting, signsOf(piece, sighting), { placement, isClosing });
  }
  for (const sighting of piece.shown('RehearsalMark')) {
    const [words, ...signs] = signsOf(piece, sighting);
    const isLabel = sighting.grob.event?.is('rehearsal-mark-event');
    const text = isLabel ? tag('rehearsal', words?.children) : words;
    piece.direct(sighting, [text, signs], { placement: placementOf(sighting.grob) ?? 'above' });
  }
  for (const sighting of piece.shown('SegnoMark')) {
    const sound = xml('sound', { segno: `segno ${sighting.moment.main}` });
    piece.direct(sighting, xml('segno'), { placement: 'above', sound });
  }
  for (const sighting of piece.shown('CodaMark')) {
    piece.direct(sighting, xml('coda'), { placement: 'above' });
  }
  for (const sighting of piece.shown('JumpScript')) {
    const { grob } = sighting;
    const setting = { placement: placementOf(grob), isClosing: true, sound: jumpSound(grob.event) };
    piece.direct(sighting, wordsOf(withJumpSigns(grob.get(P.text)), grob), setting);
  }
}

/** Gives the staves all that MusicXML calls directions. */
export function addDirections(piece: Piece): void {
  addTempos(piece);
  addTexts(piece);
  addDynamics(piece);
  addTextLines(piece);
  addOttavas(piece);
  addPedals(piece);
}
