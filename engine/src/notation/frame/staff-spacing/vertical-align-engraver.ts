import { DOWN, LEFT, RIGHT, UP } from '../../../base/index.ts';
import {
  type Acknowledgers,
  type Context,
  Engraver,
  type EngraverType,
  type Grob,
  O,
  P,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addAligned, isSpaceable } from '../../../layout/index.ts';
import { StaffGrouper, VerticalAlignment } from './grobs.ts';
import { C } from './words.ts';

class VerticalAlignEngraver extends Engraver {
  /** The score's alignment, or the grouper of a group of staves. */
  private stack: Grob | undefined;
  private isIgnored = false;
  private readonly linesById = new Map<string, Grob>();

  override processMusic(): void {
    if (this.stack || this.isIgnored) return;
    if (this.get(C.hasAxisGroup)) {
      this.cx.diagnostics.warning('Ignoring Vertical_align_engraver in VerticalAxisGroup');
      this.isIgnored = true;
      return;
    }
    const isTopLevel = this.get(C.topLevelAlignment);
    this.stack = this.make(isTopLevel ? VerticalAlignment : StaffGrouper);
    this.stack.setBound(LEFT, this.commandColumn);
    if (isTopLevel) this.get(C.rootSystem)?.set(O.verticalAlignment, this.stack);
  }

  override acknowledgers(): Acknowledgers {
    return {
      'hara-kiri-group-spanner-interface': (line, maker) => {
        const { stack } = this;
        if (stack?.type === VerticalAlignment) this.align(stack, line, maker.context);
        else if (stack) {
          stack.add(O.elements, line);
          if (!line.get(O.staffGrouper)) line.set(O.staffGrouper, stack);
        }
      },
    };
  }

  override finalize(): void {
    this.stack?.setBound(RIGHT, this.commandColumn);
  }

  private align(alignment: Grob, line: Grob, context: Context): void {
    const [above, below] = [C.alignAboveContext, C.alignBelowContext].map((key) => {
      const id = context.get(key);
      const neighbor = id === undefined ? undefined : this.linesById.get(id);
      if (id !== undefined && !neighbor)
        this.cx.diagnostics.warning(`${key.name} not found: ${id}`);
      return neighbor;
    });
    this.linesById.set(context.id, line);
    addAligned(alignment, line);
    const neighbor = above ?? below;
    if (!neighbor) return;
    insertBeside(alignment, line, neighbor, above ? 0 : 1);
    if (!isSpaceable(line)) line.set(P.staffAffinity, above ? DOWN : UP);
  }
}

function insertBeside(stack: Grob, line: Grob, neighbor: Grob, offset: number): void {
  const lines = stack.list(O.elements).filter((each) => each !== line);
  lines.splice(lines.indexOf(neighbor) + offset, 0, line);
  stack.set(O.elements, lines);
}

export const VERTICAL_ALIGN_ENGRAVER: EngraverType = defineEngraver(
  'Vertical_align_engraver',
  'Stacks the staves and other lines of a score, or marks those of a group as belonging together.',
  VerticalAlignEngraver,
  { Score: 180, StaffGroup: 10 },
);
