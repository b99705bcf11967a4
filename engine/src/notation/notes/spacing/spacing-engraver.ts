import { LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { M, Moment, keepSounding } from '../../../music/index.ts';
import { GRACE_SPACING, SPACING_SPANNER } from './grobs.ts';
import { O, P } from './words.ts';

class SpacingEngraver extends Engraver {
  private spanner: Grob | undefined = undefined;
  private startsSection = false;
  private readonly sounding: { readonly length: Moment; readonly end: Moment }[] = [];
  private shortestStarter = Moment.INFINITY;

  override listeners(): Listeners {
    return { 'spacing-section-event': () => (this.startsSection = true) };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'note-spacing-interface': (wish) => this.musicalColumn?.add(O.spacingWishes, wish),
      'staff-spacing-interface': (wish) => this.commandColumn?.add(O.spacingWishes, wish),
      'rhythmic-grob-interface': (grob) => this.hear(grob),
    };
  }

  override processMusic(): void {
    if (this.startsSection) this.finalize();
    if (this.spanner) return;
    this.spanner = this.make(SPACING_SPANNER);
    // The first section starts with the score, even if typesetting was skipped there.
    const [first] = this.context.interpretation.sheet.columns;
    this.spanner.setBound(LEFT, this.startsSection ? this.commandColumn : first);
  }

  override stopTimestep(): void {
    const { musicalColumn: column, now } = this;
    const proportional = this.get(C.proportionalNotationDuration);
    keepSounding(this.sounding, now);
    let playing = this.shortestStarter;
    for (const { length } of this.sounding) playing = playing.min(length);
    if (column?.get(P.when) === now) {
      column.set(P.shortestPlayingDuration, proportional ?? playing);
      column.set(P.shortestStarterDuration, proportional ?? this.shortestStarter);
      if (proportional) column.set(P.used, true);
    }
    // As in GNU LilyPond, the first note after a proportional passage is spaced as if the
    // passage's shortest note began with it.
    if (!proportional) this.shortestStarter = Moment.INFINITY;
    this.startsSection = false;
  }

  override finalize(): void {
    this.spanner?.setBound(RIGHT, this.commandColumn);
    this.spanner = undefined;
  }

  /** Lyrics and whole-bar rests follow the spacing and do not shape it. */
  private hear(grob: Grob): void {
    const { cause } = grob;
    if (this.now.isGrace || !(cause instanceof StreamEvent) || !cause.is('rhythmic-event')) return;
    if (grob.has('lyric-syllable-interface') || grob.has('multi-measure-interface')) return;
    const length = cause.get(M.length);
    if (!length || length.isZero) return;
    this.shortestStarter = this.shortestStarter.min(length);
    this.sounding.push({ length, end: this.now.plus(length) });
  }
}

class GraceSpacingEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grace';
  private spacing: Grob | undefined = undefined;

  override isBusy(): boolean {
    return this.spacing !== undefined;
  }

  /** A run of grace notes includes the column of the note that it leads to. */
  override processMusic(): void {
    const column = this.musicalColumn;
    if (this.now.isGrace) this.spacing ??= this.make(GRACE_SPACING);
    if (!this.spacing || !column) return;
    this.spacing.add(O.columns, column);
    this.spacing.extendTo(column);
    column.set(O.graceSpacing, this.spacing);
    if (!this.now.isGrace) this.spacing = undefined;
  }
}

export const SPACING_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver(
    'Spacing_engraver',
    'Notes the shortest durations of each moment, for spacing.',
    SpacingEngraver,
    { Score: 160 },
  ),
  defineEngraver('Grace_spacing_engraver', 'Gathers runs of grace notes.', GraceSpacingEngraver, {
    Score: 170,
  }),
];
