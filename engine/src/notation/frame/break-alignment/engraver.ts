import {
  type Acknowledgers,
  C,
  type Context,
  Engraver,
  type EngraverType,
  type Grob,
  P,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addElement, xParentPositioning } from '../../../layout/index.ts';
import { BreakAlignGroup, BreakAlignment, LeftEdge } from './grobs.ts';

/** Whether a line may end at this moment, so that signs must be ready to start the next one. */
export function mayBreakNow(context: Context): boolean {
  return !context.get(C.forbidBreak) || context.get(C.forceBreak) === true;
}

function isUnplacedSign(item: Grob): boolean {
  return !item.isSpanner && !item.xParent && item.get(P.nonMusical) === true;
}

class BreakAlignEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private alignment: Grob | undefined;
  private readonly groups = new Map<string, Grob>();

  override acknowledgers(): Acknowledgers {
    return {
      'break-aligned-interface': (sign, maker) => {
        const symbol = isUnplacedSign(sign) && sign.get(P.breakAlignSymbol);
        if (!symbol) return;
        // The edge belongs to the first staff that has a sign, and takes its overrides.
        // Lyrics and dynamics may have a bar line, but ask for no room at the start of a line.
        if (!this.groups.has('left-edge') && maker.get(C.createSpacing)) {
          addElement(this.groupFor('left-edge'), maker.make(LeftEdge));
        }
        addElement(this.groupFor(symbol), sign);
      },
      'break-alignable-interface': (mark) => {
        if (isUnplacedSign(mark)) mark.xParent = this.alignment ??= this.make(BreakAlignment);
      },
    };
  }

  override stopTimestep(): void {
    if (!this.alignment) return;
    this.alignment = undefined;
    this.groups.clear();
  }

  private groupFor(symbol: string): Grob {
    const known = this.groups.get(symbol);
    if (known) return known;
    this.alignment ??= this.make(BreakAlignment);
    const group = this.make(BreakAlignGroup);
    group.set(P.breakAlignSymbol, symbol);
    group.set(P.XOffset, xParentPositioning);
    group.yParent = this.alignment;
    addElement(this.alignment, group);
    this.groups.set(symbol, group);
    return group;
  }
}

export const BREAK_ALIGN_ENGRAVER: EngraverType = defineEngraver(
  'Break_align_engraver',
  'Lines up the clefs, signatures and bar lines of all staves.',
  BreakAlignEngraver,
  { Score: 150 },
);
