import { SIDES, X } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  P,
  action,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { addSupport, isNonMusical, sideAxis } from '../../../layout/index.ts';
import { O } from './words.ts';

/** Enough to order two grobs outside the staff without passing a third. */
const PRIORITY_STEP = 0.1;

/** Each script goes outside those before it: as their support, or by outside-staff priority. */
function stackOutward(scripts: readonly Grob[]): void {
  const stated = scripts.map((script) => script.get(P.outsideStaffPriority));
  for (let i = 1; i < scripts.length; i++) {
    const inner = scripts[i - 1].get(P.outsideStaffPriority);
    if (inner === undefined) {
      for (const support of scripts.slice(0, i)) addSupport(scripts[i], support);
    } else if (stated[i] === undefined || stated[i] === stated[i - 1]) {
      scripts[i].set(P.outsideStaffPriority, inner + PRIORITY_STEP);
    }
  }
}

function stackByPriority(scripts: readonly Grob[]): void {
  const priority = (script: Grob): number => script.number(P.scriptPriority);
  const ordered = scripts.filter((each) => each.isLive).sort((a, b) => priority(a) - priority(b));
  for (const side of SIDES) stackOutward(ordered.filter((each) => each.get(P.direction) === side));
}

function isBesideWholeChord(grob: Grob): boolean {
  return grob.has('accidental-placement-interface') || grob.has('arpeggio-interface');
}

/** What stands beside one head is ordered together with what stands beside them all. */
function stackRows(row: Grob): void {
  const scripts = row.list(O.scripts).filter((each) => each.isLive);
  const shared = scripts.filter(isBesideWholeChord);
  const single = scripts.filter((each) => !isBesideWholeChord(each) && sideAxis(each) === X);
  const heads = new Set(single.map((each) => each.yParent));

  for (const head of heads) {
    stackByPriority([...single.filter((each) => each.yParent === head), ...shared]);
  }
}

export const SCRIPT_COLUMN: GrobType = defineGrob({
  name: 'ScriptColumn',
  description: 'Stacks the scripts of one note by their priority.',
  kind: 'item',
  interfaces: ['script-column-interface'],
  defaults: () => ({
    beforeLineBreaking: action('ly:script-column::before-line-breaking', (column) =>
      stackByPriority(column.list(O.scripts).filter((each) => sideAxis(each) !== X)),
    ),
  }),
});

export const SCRIPT_ROW: GrobType = defineGrob({
  name: 'ScriptRow',
  description: 'Orders the scripts to the left and right of a chord by their priority.',
  kind: 'item',
  interfaces: ['script-column-interface'],
  defaults: () => ({
    beforeLineBreaking: action('ly:script-column::row-before-line-breaking', stackRows),
  }),
});

/** Gathers the scripts of a moment into one grob, if there are several. */
abstract class StackEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  protected abstract readonly type: GrobType;
  private readonly scripts: Grob[] = [];
  private stack: Grob | undefined = undefined;

  protected abstract takes(item: Grob): boolean;

  protected readonly offer = (grob: Grob): void => {
    if (!grob.isSpanner && this.takes(grob)) this.scripts.push(grob);
  };

  override acknowledgers(): Acknowledgers {
    return { 'side-position-interface': this.offer };
  }

  override processAcknowledged(): void {
    if (this.stack || this.scripts.length < 2) return;
    this.stack = this.make(this.type, this.scripts[0]);
    if (isNonMusical(this.scripts[0])) this.stack.set(P.nonMusical, true);
  }

  override stopTimestep(): void {
    const { stack, scripts } = this;
    for (const script of stack ? scripts : []) {
      if (script.data(P.scriptPriority) === undefined) continue;
      stack?.add(O.scripts, script);
      if (this.type === SCRIPT_COLUMN) script.set(O.scriptColumn, stack);
    }
    this.stack = undefined;
    if (scripts.length > 0) scripts.length = 0;
  }
}

class ScriptColumnEngraver extends StackEngraver {
  protected readonly type = SCRIPT_COLUMN;

  protected takes(item: Grob): boolean {
    return !isNonMusical(item);
  }
}

class NonMusicalScriptColumnEngraver extends StackEngraver {
  protected readonly type = SCRIPT_COLUMN;

  protected takes(item: Grob): boolean {
    return item.has('script-interface') && isNonMusical(item);
  }
}

class ScriptRowEngraver extends StackEngraver {
  protected readonly type = SCRIPT_ROW;

  override acknowledgers(): Acknowledgers {
    return { ...super.acknowledgers(), 'accidental-placement-interface': this.offer };
  }

  protected takes(item: Grob): boolean {
    return isBesideWholeChord(item) || item.has('text-script-interface') || sideAxis(item) === X;
  }
}

export const STACK_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver('Script_column_engraver', 'Stacks the scripts of a note.', ScriptColumnEngraver, {
    Voice: 380,
  }),
  defineEngraver(
    'Non_musical_script_column_engraver',
    'Stacks the scripts over a bar line or a breath mark.',
    NonMusicalScriptColumnEngraver,
    { Staff: 270 },
  ),
  defineEngraver('Script_row_engraver', 'Orders what stands beside a chord.', ScriptRowEngraver, {
    Staff: 260,
  }),
];
