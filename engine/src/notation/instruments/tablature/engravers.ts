import { LEFT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  defineEngraver,
} from '../../../interpret/index.ts';
import { markupType } from '../../../music/index.ts';
import { T, as, listFrom, toArray } from '../../../scheme/index.ts';
import { FrettingEngraver } from './fret-function.ts';
import { TAB_NOTE_HEAD } from './tab-head.ts';
import { C, P } from './words.ts';

class TabHeadsEngraver extends FrettingEngraver {
  override processMusic(): void {
    if (this.notes.length === 0) return;
    const { cx, context } = this;
    const stops = this.findFrets();
    context.set(C.stringFretFingerList, listFrom(stops));
    stops.forEach((stop, i) => {
      const [string, fret] = toArray(stop);
      if (string === undefined || !T.number.test(string)) return;
      // A predefined diagram may sound more strings than its chord has notes.
      const head = this.make(TAB_NOTE_HEAD, this.notes[i] ?? this.notes.at(-1));
      const text = this.get(C.tablatureFormat)?.apply(cx, [context, string, fret]);
      const position = this.get(C.tabStaffLineLayoutFunction)?.apply(cx, [context, string]);
      if (!head.data(P.text)) head.set(P.text, as(markupType, text));
      if (this.get(C.tabFullNotation)) head.set(P.isInFullNotation, true);
      head.set(P.staffPosition, as(T.number, position) ?? 0);
    });
  }
}

class TieFollowEngraver extends Engraver {
  private readonly heads: Grob[] = [];
  private readonly spanners: Grob[] = [];

  override acknowledgers(): Acknowledgers {
    return {
      'tab-note-head-interface': (head) => this.heads.push(head),
      'slur-interface': (slur) => this.spanners.push(slur),
      'glissando-interface': (slide) => this.spanners.push(slide),
    };
  }

  override stopTimestep(): void {
    for (const spanner of this.spanners) {
      const isSlur = spanner.has('slur-interface');
      for (const head of this.heads) {
        if (isSlur || spanner.bound(LEFT) === head) head.set(P.spanStart, true);
      }
    }
    this.heads.length = this.spanners.length = 0;
  }
}

export const TAB_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver(
    'Tab_note_heads_engraver',
    'Finds a string and a fret for each note, and prints the fret.',
    TabHeadsEngraver,
    { TabVoice: 480 },
  ),
  defineEngraver(
    'Tab_tie_follow_engraver',
    'Marks the heads where a slur or slide starts, so that a tie does not hide them.',
    TieFollowEngraver,
    { TabVoice: 490 },
  ),
];
