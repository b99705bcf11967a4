import { Rational } from '../../../base/index.ts';
import type { Context, Grob, StreamEvent } from '../../../interpret/index.ts';
import { type Placement, isHidden } from './appearance.ts';
import { Bars } from './bars.ts';
import { type Chord, Chords, endOfChord } from './chords.ts';
import { Ensemble, type Staff } from './parts.ts';
import type { Sighting, Transcript } from './transcript.ts';
import { type Content, type Xml, tag, xml } from './xml.ts';

/** Where and when something was made or heard. */
export type Site = Pick<Sighting, 'context' | 'moment'> & Partial<Pick<Sighting, 'staff'>>;

export interface DirectionSetting {
  readonly placement?: Placement | undefined;
  /** If it is not that of its site. */
  readonly time?: Rational | undefined;
  readonly isClosing?: boolean;
  readonly sound?: Xml | undefined;
}

/** A score on its way to MusicXML: its staves, bars and chords, which the marks are then put on. */
export class Piece {
  readonly ensemble: Ensemble;
  readonly chords: Chords;
  readonly bars: Bars;

  constructor(
    readonly transcript: Transcript,
    score: Context,
  ) {
    this.ensemble = new Ensemble(transcript, score);
    this.chords = new Chords(transcript, this.ensemble);
    const end = this.chords.all
      .map(endOfChord)
      .reduce((a, b) => (a.compare(b) < 0 ? b : a), transcript.beats.at(-1)?.time ?? Rational.ZERO);
    this.bars = new Bars(transcript, end);
  }

  /** The grobs of these names that a page would show. */
  shown(...names: string[]): Sighting[] {
    return this.transcript.take(...names).filter(({ grob }) => !isHidden(grob));
  }

  lose(what: string, cause?: Grob | StreamEvent): void {
    this.transcript.lose(what, cause);
  }

  /** What is on no staff goes to the one above it; the marks of a score or a group, to its first. */
  staffAt({ context, staff }: Site): Staff {
    const { ensemble } = this;
    return ensemble.staffOf(staff ?? context.parent) ?? ensemble.beside(context, 'above').staff;
  }

  chordNear(sighting: Sighting): Chord | undefined {
    return this.chords.near(sighting, this.staffAt(sighting));
  }

  isAtBarLine(time: Rational): boolean {
    return this.bars.all[this.bars.indexAt(time, true)].end.equals(time);
  }

  /** Whether a chord lasts half of what is written, and ends in the bar where another starts. */
  isHalvedInOneBar(chord: Chord, first: Chord): boolean {
    const { bars } = this;
    const scale = chord.tuplets.reduce(
      (factor, { actual, normal }) => factor.times(actual).over(normal),
      chord.value.factor,
    );
    const isInBar = bars.indexAt(endOfChord(chord), true) === bars.indexAt(first.start);
    return isInBar && chord.notes.length > 0 && scale.equals(Rational.of(1, 2));
  }

  /** Adds a direction, with a `direction-type` for each of the signs. */
  direct(site: Site, signs: Content, setting: DirectionSetting = {}): void {
    const types = xml('', {}, signs).children.map((sign) => tag('direction-type', sign));
    if (types.length === 0) return;
    const staff = this.staffAt(site);
    const placement = this.sideOfLine(site) ?? setting.placement;
    staff.inserts.push({
      time: setting.time ?? site.moment.main,
      isClosing: setting.isClosing ?? false,
      write: (place) => xml('direction', { placement }, types, place, setting.sound),
    });
  }

  /** A line of dynamics has its side by where it stands. */
  private sideOfLine({ context, staff }: Site): Placement | undefined {
    if (!context.definition.isBottom || this.ensemble.staffOf(staff ?? context.parent)) {
      return undefined;
    }
    return this.ensemble.beside(context, 'above').isStaffAbove ? 'below' : 'above';
  }
}
