// A kneed beam runs between its notes, so a number without a bracket stands against the beam, across
// it from the middle note. From there it steps aside for what is in its way. The rules and figures
// were measured on pages of GNU LilyPond.
import { Interval, LEFT, RIGHT, X, Y, firstOf } from '../../../base/index.ts';
import { type Grob, O } from '../../../interpret/index.ts';
import { groupExtent, staffSymbolOf } from '../../../layout/index.ts';
import { BeamLine } from '../beams/index.ts';
import { beamCountAt, isKnee, stemDirection } from '../stems/index.ts';
import { isBracketVisible } from './span.ts';
import { P } from './words.ts';

/** In staff spaces. */
const FIGURES = {
  /** Between the number and a beam, a stem or an accidental. */
  padding: 0.5,
  /** How far within the outer edge of the staff a number lies that has fled from ledger lines. */
  withinStaff: 0.1,
};

/** The two stems in the middle of a tuplet; of an odd number, the same one twice. */
interface Middle {
  readonly before: Grob;
  readonly after: Grob;
  readonly number: Grob;
}

/** The number goes beyond the tip of this stem. */
const hostOf = firstOf<Middle, Grob | undefined>(
  {
    'the number keeps away from a beamlet, which lies on the side of its own note': ({
      before,
      after,
    }) => {
      const surplus = beamCountAt(before, RIGHT) - beamCountAt(after, LEFT);
      return surplus === 0 ? undefined : surplus > 0 ? before : after;
    },

    'otherwise it takes the stem that points its way': ({ before, after, number }) =>
      stemDirection(before) === number.get(P.direction) ? before : after,
  },
  undefined,
);

/** A number's place by a kneed beam. Places along the line count from the beam's frame. */
export interface Berth {
  readonly number: Grob;
  readonly stems: readonly Grob[];
  readonly host: Grob;
  readonly line: BeamLine;
  readonly padding: number;
  /** Where its middle can be, between the stems that come from its side. It may be empty. */
  readonly room: Interval;
}

export function berthOf(number: Grob): Berth | undefined {
  const bracket = number.get(O.bracket);
  const stems = bracket?.list(O.noteColumns).flatMap((column) => column.get(O.stem) ?? []) ?? [];
  if (!bracket || stems.length === 0 || !number.get(P.kneeToBeam)) return undefined;
  const host = hostOf({
    before: stems[(stems.length - 1) >> 1],
    after: stems[stems.length >> 1],
    number,
  });
  const beam = host?.get(O.beam);
  if (!host || !beam || !isKnee(beam) || isBracketVisible(bracket)) return undefined;

  const line = new BeamLine(beam, beam.get(P.quantizedPositions) ?? Interval.ZERO);
  const at = stems.indexOf(host);
  const free = stems.reduce((room, stem, i) => {
    const note = stemDirection(stem) === stemDirection(host) ? undefined : stem.xParent;
    const width = note?.extent(line.frame, X);
    if (!width) return room;
    const beyond = i < at ? new Interval(width.hi, Infinity) : new Interval(-Infinity, width.lo);
    return room.intersection(beyond);
  }, Interval.ALL);
  const room = free.widened(-(number.get(P.stencil)?.x.length ?? 0) / 2);
  return { number, stems, host, line, padding: number.get(P.padding) ?? FIGURES.padding, room };
}

/** As near to the middle of the tuplet as its room allows. */
export function berthX({ number, stems, line: { frame }, padding, room }: Berth): number {
  const middle = Interval.around(stems.map((stem) => stem.relative(frame, X))).center;
  const { lo, hi } = room.widened(-padding).or(Interval.ZERO.shifted(room.center));
  return Math.min(Math.max(middle, lo), hi) - (number.xParent?.relative(frame, X) ?? 0);
}

/** The number on its way out from the beam. Heights count from `common`. */
interface Journey {
  readonly berth: Berth;
  readonly common: Grob;
  readonly way: number;
  readonly x: Interval;
}

/** Each is given the height that the number takes up, and may name one that its near side must pass. */
const DETOURS = Object.values<(y: Interval, journey: Journey) => number | undefined>({
  'among the ledger lines of its note, it goes on into the staff': (y, { berth, common, way }) => {
    const staff = staffSymbolOf(berth.host)?.extent(common, Y);
    const heads = groupExtent(berth.host.list(O.noteHeads), common, Y);
    if (!staff || staff.isEmpty) return undefined;
    const edge = staff.at(-way);
    const isAmong =
      way * (edge - y.at(-way)) > berth.padding && way * (y.center - heads.center) > 0;
    return isAmong ? edge + way * FIGURES.withinStaff : undefined;
  },

  'it goes on past the accidentals that it would come near': (y, { berth, common, way, x }) => {
    const heads = berth.stems.flatMap((stem) => stem.list(O.noteHeads));
    const signs = heads
      .flatMap((head) => head.get(O.accidentalGrob) ?? [])
      .filter((sign) => sign.extent(berth.line.frame, X).widened(berth.padding).overlaps(x))
      .map((sign) => sign.extent(common, Y))
      .sort((a, b) => way * (a.at(-way) - b.at(-way)));
    let place = y;
    for (const sign of signs) {
      if (sign.overlaps(place))
        place = place.shifted(sign.at(way) + way * berth.padding - place.at(-way));
    }
    return place.at(-way);
  },
});

/** It follows the slope of the beam to wherever it has been put along it. */
export function berthY(berth: Berth): number {
  const { number, stems, host, line, padding } = berth;
  const way = stemDirection(host);
  const common = number.common(Y, stems);
  const x = number.relative(line.frame, X);
  const rise = line.heightAt(x, 0) - line.heightAt(host.relative(line.frame, X), 0);
  const size = number.get(P.stencil);
  const height = size?.y.length ?? 0;
  const journey = { berth, common, way, x: (size?.x ?? Interval.ZERO).shifted(x) };
  let near = host.extentOrPoint(common, Y).at(way) + rise + way * padding;
  for (const detour of DETOURS) {
    near = detour(Interval.between(near, near + way * height), journey) ?? near;
  }
  return near + (way * height) / 2 - (number.yParent?.relative(common, Y) ?? 0);
}
