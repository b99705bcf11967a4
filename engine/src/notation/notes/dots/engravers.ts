import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  O,
  defineEngraver,
} from '../../../interpret/index.ts';
import { M } from '../../../music/index.ts';
import { DOT_COLUMN, addDottedHead } from './dot-column.ts';
import { DOTS } from './dots.ts';

export const DOTS_ENGRAVER: EngraverType = defineEngraver(
  'Dots_engraver',
  'Gives dotted notes and rests their dots.',
  class extends Engraver {
    override acknowledgers(): Acknowledgers {
      return {
        'rhythmic-head-interface': (head) => {
          if (!head.event?.get(M.duration)?.dots || head.get(O.dot)) return;
          const dots = this.make(DOTS, head);
          dots.yParent = head;
          head.set(O.dot, dots);
        },
      };
    }
  },
  { Voice: 180 },
);

export const DOT_COLUMN_ENGRAVER: EngraverType = defineEngraver(
  'Dot_column_engraver',
  'Gathers the dots of each moment into a column.',
  class extends Engraver {
    override readonly sleepsUntil = 'event or grob';
    private column: Grob | undefined = undefined;

    override acknowledgers(): Acknowledgers {
      return {
        'dots-interface': (dots) => {
          const head = dots.yParent;
          if (!head?.has('rhythmic-head-interface') || dots.xParent) return;
          this.column ??= this.make(DOT_COLUMN);
          addDottedHead(this.column, head);
        },
      };
    }

    override stopTimestep(): void {
      this.column = undefined;
    }
  },
  { Staff: 80, RhythmicStaff: 40 },
);
