import { LEFT, RIGHT, byDialect } from '../../../base/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  O,
  P,
  type StreamEvent,
  defineEngraver,
  FIRST_BAR,
} from '../../../interpret/index.ts';
import { addConditionalItem, addSeparationItem, isNonMusical } from '../../../layout/index.ts';
import { type Key, M, Moment } from '../../../music/index.ts';
import { NIL, cons, sym } from '../../../scheme/index.ts';
import { NON_MUSICAL_PAPER_COLUMN, PAPER_COLUMN, SYSTEM } from './grobs.ts';

const WHOLE_NOTE = Moment.of(1);

/** Whether a note after a cadenza or grace notes that open its bar goes without a full bar's room. */
const fillsOnlyFromBarLine = byDialect({ '2.24': false, '2.26': true });

function breakKeys(event: StreamEvent): readonly [permission: Key<string>, penalty: Key<number>] {
  if (event.is('page-turn-event')) return [P.pageTurnPermission, P.pageTurnPenalty];
  if (event.is('page-break-event')) return [P.pageBreakPermission, P.pageBreakPenalty];
  return [P.lineBreakPermission, P.lineBreakPenalty];
}

/** A slur or bracket on the right of its chord keeps the next chord off. A wavy line never does. */
function standsAfterChord(sign: Grob): boolean {
  const isPlain = sign.has('chord-slur-interface') || sign.has('chord-bracket-interface');
  return isPlain && sign.data(P.direction) === RIGHT;
}

/** Puts an item into a column. Accidentals and arpeggios keep off only what is before them. */
function enter(column: Grob, item: Grob): void {
  item.xParent ??= column;
  if (!item.get(O.axisGroupParentX)) item.set(O.axisGroupParentX, column);
  if (item.has('break-alignment-interface')) column.set(O.breakAlignment, item);
  if (
    (item.has('arpeggio-interface') && !standsAfterChord(item)) ||
    item.has('inline-accidental-interface')
  ) {
    addConditionalItem(column, item);
  } else addSeparationItem(column, item);
}

class PaperColumnEngraver extends Engraver {
  private items: Grob[] = [];
  private breaks: StreamEvent[] = [];
  private labels: StreamEvent[] = [];
  private columns: readonly [command: Grob, musical: Grob] | undefined = undefined;
  /** The moment for which the latest columns were made. */
  private columnsMoment: Moment | undefined = undefined;
  private hasTypeset = false;

  override listeners(): Listeners {
    return {
      'break-event': (event) => this.breaks.push(event),
      'label-event': (event) => this.labels.push(event),
    };
  }

  override acknowledgers(): Acknowledgers {
    return { 'item-interface': (item) => this.items.push(item) };
  }

  override initialize(): void {
    const { sheet } = this.context.interpretation;
    sheet.root = this.make(SYSTEM);
    this.context.set(C.rootSystem, sheet.root);
    sheet.root.setBound(LEFT, this.makeColumns());
  }

  override startTimestep(): void {
    this.context.unset(C.forbidBreak);
    this.context.unset(C.forceBreak);
    if (!this.get(C.skipTypesetting)) this.makeColumns();
  }

  override preProcessMusic(): void {
    const column = this.makeColumns();
    this.hasTypeset = true;
    // The columns were made before this moment's overrides were heard.
    for (const each of this.columns ?? [])
      each.defaults = this.context.overrides.defaultsOf(each.type);
    for (const event of this.breaks) this.allowBreak(column, event);
    for (const event of this.labels) {
      const label = event.get(M.pageLabel);
      if (label) column.set(P.labels, cons(sym(label), column.get(P.labels) ?? NIL));
    }
  }

  override stopTimestep(): void {
    this.breaks = [];
    this.labels = [];
    if (!this.columns || this.columnsMoment !== this.now) return;
    const [command, musical] = this.columns;
    this.enterItems(command, musical);
    if (this.get(C.skipTypesetting)) this.hasTypeset = false;
    const position = this.get(C.measurePosition) ?? Moment.ZERO;
    const location = cons(this.get(C.internalBarNumber) ?? FIRST_BAR, position);
    command.set(P.rhythmicLocation, location);
    musical.set(P.rhythmicLocation, location);
    // Grace notes and the main note after them both start the bar.
    // Where only the staves keep time, any moment may start a bar, which is taken to be whole.
    const length = (this.get(C.measurePosition) && this.get(C.measureLength)) ?? WHOLE_NOTE;
    if (length.main.sign > 0 && position.main.modulo(length.main).isZero) {
      command.set(P.measureLength, length);
      const isWithinBar = this.get(C.measurePosition) && !this.get(C.measureStartNow);
      const isExempt = isWithinBar && (fillsOnlyFromBarLine(this.cx) || this.get(C.partialBusy));
      if (isExempt) command.set(P.fullMeasureExtraSpace, 0);
    }
    if (command.rank > 0 && this.get(C.forbidBreak) && !this.get(C.forceBreak)) {
      command.set(P.lineBreakPermission, undefined);
      command.set(P.pageBreakPermission, undefined);
      command.set(P.pageTurnPermission, undefined);
    }
  }

  override finalize(): void {
    const { sheet } = this.context.interpretation;
    const [first] = sheet.columns;
    this.hasTypeset = true;
    const last = this.makeColumns();
    for (const column of [first, last]) {
      if (!column.get(P.lineBreakPermission)) column.set(P.lineBreakPermission, 'allow');
    }
    if (!last.get(P.pageBreakPermission)) last.set(P.pageBreakPermission, 'allow');
    if (!last.get(P.pageTurnPermission)) last.set(P.pageTurnPermission, 'allow');
    sheet.root?.setBound(RIGHT, last);
  }

  /** Makes this moment's two columns if they are not there yet, and gives the first. */
  private makeColumns(): Grob {
    if (this.columns && this.columnsMoment === this.now) return this.columns[0];
    if (this.columns && !this.hasTypeset) {
      // Where music is skipped, the columns wait for the first music that is not.
      this.columnsMoment = this.now;
      for (const column of this.columns) column.set(P.when, this.now);
      return this.columns[0];
    }
    const { sheet } = this.context.interpretation;
    this.columns = [this.make(NON_MUSICAL_PAPER_COLUMN), this.make(PAPER_COLUMN)];
    this.columnsMoment = this.now;
    for (const column of this.columns) {
      column.rank = sheet.columns.push(column) - 1;
      column.xParent = sheet.root;
      column.set(P.when, this.now);
    }
    this.context.set(C.currentCommandColumn, this.columns[0]);
    this.context.set(C.currentMusicalColumn, this.columns[1]);
    return this.columns[0];
  }

  private allowBreak(column: Grob, event: StreamEvent): void {
    const [permissionKey, penaltyKey] = breakKeys(event);
    const penalty = event.get(M.breakPenalty);
    const permission = penalty === undefined ? event.get(M.breakPermission) : 'allow';
    if (penalty !== undefined) column.set(penaltyKey, (column.get(penaltyKey) ?? 0) + penalty);
    column.set(permissionKey, permission);
    if (permission) this.context.set(C.forceBreak, true);
  }

  private enterItems(command: Grob, musical: Grob): void {
    for (const item of this.items) {
      if (item.isLive) enter(item.column ?? (isNonMusical(item) ? command : musical), item);
    }
    this.items = [];
  }
}

export const PAPER_COLUMN_ENGRAVER: EngraverType = defineEngraver(
  'Paper_column_engraver',
  'Makes the columns of each moment, and marks where lines and pages may break.',
  PaperColumnEngraver,
  { Score: 20 },
);
