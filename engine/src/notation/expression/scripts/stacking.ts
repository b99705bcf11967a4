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
import { M } from '../../../music/index.ts';
import { O } from './words.ts';

/** Enough to order two grobs outside the staff without passing a third. The figure is LilyPond's. */
const PRIORITY_STEP = 0.1;

/** Near the note, a script rests on all that are nearer still. */
function pileOnNote(scripts: readonly Grob[]): void {
  scripts.forEach((script, i) => {
    for (const nearer of scripts.slice(0, i)) addSupport(script, nearer);
  });
}

/** Outside the staff, a script that names no new priority comes just after the one before. */
function queueOutside(scripts: readonly Grob[]): void {
  let named: number | undefined;
  let turn = 0;
  for (const script of scripts) {
    const own = script.get(P.outsideStaffPriority);
    if (own !== undefined && own !== named) turn = own;
    else script.set(P.outsideStaffPriority, (turn += PRIORITY_STEP));
    named = own;
  }
}

/**
 * Each script stands beyond those before it. So once one of them is set outside the staff, all
 * that follow are too: it is the top of the pile on the note, and the head of the queue outside.
 */
function stackOutward(scripts: readonly Grob[]): void {
  const first = scripts.findIndex((script) => script.get(P.outsideStaffPriority) !== undefined);
  if (first < 0) return pileOnNote(scripts);
  pileOnNote(scripts.slice(0, first + 1));
  queueOutside(scripts.slice(first));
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
    // A tweak of its `side-axis` is still to come.
    if (item.has('script-interface') && item.event?.get(M.tweaks) !== undefined) return true;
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
