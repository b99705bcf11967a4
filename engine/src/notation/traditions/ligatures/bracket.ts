import { UP, interval } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type GrobType,
  type Listeners,
  O,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { SoleSpan } from '../../expression/line-spanners/index.ts';
import { TUPLET_BRACKET } from '../../notes/tuplets/index.ts';

export const LIGATURE_BRACKET: GrobType = defineGrob({
  name: 'LigatureBracket',
  description: 'A bracket over notes that the source joins in a ligature.',
  kind: 'spanner',
  interfaces: ['line-interface', 'tuplet-bracket-interface'],
  defaults() {
    const { connectToNeighbor, positions, stencil, XPositions } = TUPLET_BRACKET.about.defaults();
    return {
      bracketVisibility: true,
      connectToNeighbor,
      direction: UP,
      edgeHeight: interval(0.7, 0.7),
      padding: 2,
      positions,
      shortenPair: interval(-0.2, -0.2),
      staffPadding: 0.25,
      stencil,
      thickness: 1.6,
      tupletSlur: false,
      XPositions,
    };
  },
  dialects: { '2.26': () => ({ outsideStaffPriority: 200 }) },
});

class LigatureBracketEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private readonly span = new SoleSpan(this, 'ligature');

  override listeners(): Listeners {
    return { 'ligature-event': this.span.hear };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => {
        const bracket = this.span.open;
        if (!bracket) return;
        if (bracket.list(O.noteColumns).length === 0) bracket.extendTo(column);
        bracket.extendTo(column);
        bracket.add(O.noteColumns, column);
      },
    };
  }

  override processMusic(): void {
    this.span.takeStop();
    this.span.takeStart(LIGATURE_BRACKET);
  }

  override isBusy(): boolean {
    return this.span.open !== undefined;
  }

  override stopTimestep(): void {
    this.span.clear();
  }

  override finalize(): void {
    if (!this.span.stop) this.span.warnIfOpen();
  }
}

export const LIGATURE_BRACKET_ENGRAVER: EngraverType = defineEngraver(
  'Ligature_bracket_engraver',
  'Shows each ligature as a bracket over its notes.',
  LigatureBracketEngraver,
  {
    Voice: 150,
    DrumVoice: false,
    MensuralVoice: false,
    PetrucciVoice: false,
    KievanVoice: false,
    VaticanaVoice: false,
  },
);
