import { byDialect } from '../../../base/index.ts';
import {
  type Context,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  P,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addSupport } from '../../../layout/index.ts';
import { type Key, markupType } from '../../../music/index.ts';
import { type Scm, as, sym } from '../../../scheme/index.ts';
import { mayBreakNow } from '../../frame/break-alignment/index.ts';
import { CUE_KEYS, type ClefKeys, MAIN_KEYS } from './commands.ts';
import { Clef, ClefModifier, CueClef, CueEndClef } from './grobs.ts';
import { C } from './words.ts';

/** In 2.24 unset differs from 0, so the first `\clef` is drawn even if it repeats the default one. */
const unsetTransposition = byDialect({ '2.24': undefined, '2.26': 0 });

/** Notices when the properties of a clef change. */
class ClefWatch {
  private glyph: string | undefined;
  private position: number | undefined;
  private transposition: number | undefined;

  constructor(private readonly keys: ClefKeys) {}

  hasChanged(context: Context): boolean {
    const glyph = context.get(this.keys.glyph);
    const position = context.get(this.keys.position);
    const transposition = context.get(this.keys.transposition);
    const isSame =
      glyph === this.glyph &&
      position === this.position &&
      (transposition === this.transposition ||
        (transposition ?? unsetTransposition(context.cx)) ===
          (this.transposition ?? unsetTransposition(context.cx)));
    this.glyph = glyph;
    this.position = position;
    this.transposition = transposition;
    return !isSame;
  }
}

abstract class ClefMaker extends Engraver {
  protected makeClef(type: GrobType, keys: ClefKeys): Grob | undefined {
    const glyph = this.get(keys.glyph);
    if (glyph === undefined) return undefined;
    const clef = this.make(type);
    const position = this.get(keys.position);
    if (clef.data(P.glyph) === undefined) clef.set(P.glyph, glyph);
    if (position !== undefined) clef.set(P.staffPosition, position);
    const transposition = this.get(keys.transposition);
    if (transposition) this.makeModifier(clef, transposition, keys);
    return clef;
  }

  /** A clef that the music asks for, as against one that only starts a line. */
  protected makeChange(type: GrobType, keys: ClefKeys, visibility: Key<Scm[]>): void {
    const clef = this.makeClef(type, keys);
    const places = this.get(visibility);
    clef?.set(P.nonDefault, true);
    if (places) clef?.set(P.breakVisibility, places);
  }

  private makeModifier(clef: Grob, steps: number, keys: ClefKeys): void {
    const modifier = this.make(ClefModifier, clef);
    const formatter =
      keys === CUE_KEYS ? C.cueClefTranspositionFormatter : C.clefTranspositionFormatter;
    const figure = `${Math.abs(steps) + 1}`;
    const text = this.get(formatter)?.apply(this.cx, [
      figure,
      sym(this.get(keys.style) ?? 'default'),
    ]);
    if (modifier.data(P.text) === undefined) modifier.set(P.text, as(markupType, text));
    modifier.set(P.direction, Math.sign(steps));
    modifier.xParent = modifier.yParent = clef;
    addSupport(modifier, clef);
  }
}

class ClefEngraver extends ClefMaker {
  private readonly watch = new ClefWatch(MAIN_KEYS);
  private isFirst = true;

  override processMusic(): void {
    const { context } = this;
    const isForced = this.get(C.forceClef);
    const isNew = this.watch.hasChanged(context) || isForced;
    if (isForced) context.whereDefined(C.forceClef)?.set(C.forceClef, false);

    if (isNew && (!this.isFirst || this.get(C.firstClef))) {
      this.makeChange(Clef, MAIN_KEYS, C.explicitClefVisibility);
    } else if (!this.isFirst && mayBreakNow(context)) this.makeClef(Clef, MAIN_KEYS);
    this.isFirst = false;
  }
}

class CueClefEngraver extends ClefMaker {
  private readonly watch = new ClefWatch(CUE_KEYS);

  override processMusic(): void {
    const { context } = this;
    if (this.watch.hasChanged(context)) {
      const isCue = this.get(C.cueClefGlyph) !== undefined;
      if (isCue) this.makeChange(CueClef, CUE_KEYS, C.explicitCueClefVisibility);
      else this.makeClef(CueEndClef, MAIN_KEYS)?.set(P.nonDefault, true);
    } else if (mayBreakNow(context)) this.makeClef(CueClef, CUE_KEYS);
  }
}

export const CLEF_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver(
    'Clef_engraver',
    'Draws a clef at each change and each line’s start.',
    ClefEngraver,
    { Staff: 110 },
  ),
  defineEngraver(
    'Cue_clef_engraver',
    'Draws the clefs before and after cue notes.',
    CueClefEngraver,
    { Staff: 280 },
  ),
];
