import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  O,
  P,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addSupport } from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { HashTable, Pair, type Scm, T, as, sym, toArray } from '../../../scheme/index.ts';
import { SCRIPT, defineScript } from '../../expression/scripts/index.ts';
import { NOTE_HEAD } from '../../notes/note-heads/index.ts';
import { C } from './words.ts';

class DrumNotesEngraver extends Engraver {
  private readonly notes: StreamEvent[] = [];
  private readonly scripts: Grob[] = [];

  override listeners(): Listeners {
    return { 'note-event': (event) => this.notes.push(event) };
  }

  override processMusic(): void {
    const kit = this.get(C.drumStyleTable);
    for (const note of this.notes) {
      const head = this.make(NOTE_HEAD, note);
      const drum = note.get(M.drumType);
      const entry = drum && kit instanceof HashTable ? kit.handle(sym(drum))?.cdr : undefined;
      const [style, script, position] = toArray(entry);
      head.set(P.staffPosition, as(T.number, position) ?? 0);
      const styleName = as(T.symbol, style);
      if (styleName) head.set(P.style, styleName);
      if (script) this.articulate(head, note, script);
    }
  }

  override acknowledgers(): Acknowledgers {
    return {
      'stem-interface': (stem) => {
        for (const script of this.scripts) {
          script.set(O.directionSource, stem);
          addSupport(script, stem);
        }
      },
      'note-column-interface': (column) => {
        for (const script of this.scripts) script.xParent ??= column;
      },
    };
  }

  override stopTimestep(): void {
    this.notes.length = this.scripts.length = 0;
  }

  /** A kit names an articulation alone, or in a pair with its direction. */
  private articulate(head: Grob, note: StreamEvent, entry: Scm): void {
    const named = entry instanceof Pair ? entry.car : entry;
    const name = as(T.symbol, named) ?? as(T.string, named);
    if (name === undefined) return;
    const script = this.make(SCRIPT, note);
    defineScript(script, this.context, name, 0);
    const direction = entry instanceof Pair && as(T.direction, entry.cdr);
    if (direction) script.set(P.direction, direction);
    script.yParent = head;
    addSupport(script, head);
    this.scripts.push(script);
  }
}

export const DRUM_NOTES_ENGRAVER: EngraverType = defineEngraver(
  'Drum_notes_engraver',
  'Makes the head and the articulation that `drumStyleTable` gives for each drum.',
  DrumNotesEngraver,
  { DrumVoice: 480 },
);
