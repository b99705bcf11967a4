import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  O,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addConditionalItem, addElement } from '../../../layout/index.ts';
import { NOTE_COLUMN } from './note-column.ts';

function addHead(column: Grob, head: Grob): void {
  const isRest = head.has('rest-interface');
  const isMixed = isRest ? column.list(O.noteHeads).length > 0 : column.get(O.rest) !== undefined;
  if (isMixed) column.warn('cannot have note heads and rests together on a stem');
  else if (isRest) column.set(O.rest, head);
  else column.add(O.noteHeads, head);
  addElement(column, head);
}

class RhythmicColumnEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private column: Grob | undefined = undefined;
  private heads: Grob[] = [];
  private stem: Grob | undefined = undefined;
  private flag: Grob | undefined = undefined;
  private arpeggio: Grob | undefined = undefined;

  override acknowledgers(): Acknowledgers {
    return {
      'rhythmic-head-interface': (head) => this.heads.push(head),
      'stem-interface': (stem) => (this.stem = stem),
      'flag-interface': (flag) => (this.flag = flag),
      'arpeggio-interface': (arpeggio) => (this.arpeggio = arpeggio),
    };
  }

  override processAcknowledged(): void {
    if (this.heads.length > 0) {
      this.column ??= this.make(NOTE_COLUMN, this.heads[0]);
      for (const head of this.heads) if (!head.xParent) addHead(this.column, head);
      this.heads = [];
    }
    const { column, stem, flag, arpeggio } = this;
    if (!column) return;
    if (stem && !stem.xParent) {
      column.set(O.stem, stem);
      addElement(column, stem);
    }
    if (flag) column.add(O.elements, flag);
    if (arpeggio) addConditionalItem(column, arpeggio);
    this.stem = this.flag = this.arpeggio = undefined;
  }

  override stopTimestep(): void {
    this.column = this.stem = this.flag = this.arpeggio = undefined;
  }
}

export const RHYTHMIC_COLUMN_ENGRAVER: EngraverType = defineEngraver(
  'Rhythmic_column_engraver',
  'Gathers the heads, the stem and the flag of each moment into a note column.',
  RhythmicColumnEngraver,
  { Voice: 390 },
);
