import {
  C,
  type Context,
  Engraver,
  type EngraverType,
  applyOperation,
  defineEngraver,
} from '../../../interpret/index.ts';
import { type Scm, T, as, list, listFrom, sym, toArray } from '../../../scheme/index.ts';

function setting(grob: string, property: string, value: Scm): Scm {
  return list(sym('Voice'), sym(grob), sym(property), value);
}

/** What makes grace notes small. A voice with a direction of its own uses these alone. */
export function graceSizeSettings(): Scm[] {
  const size = (steps: number, ...grobs: string[]): Scm[] =>
    grobs.map((grob) => setting(grob, 'font-size', steps));
  return [
    ...size(-3, 'Stem', 'Flag', 'NoteHead', 'Dots', 'Script'),
    ...size(-4, 'TabNoteHead', 'Accidental', 'AccidentalCautionary'),
    ...size(-8, 'Fingering', 'StringNumber'),
    setting('Stem', 'length-fraction', 0.8),
    setting('Stem', 'no-stem-extend', true),
    setting('Beam', 'beam-thickness', 0.384),
    setting('Beam', 'length-fraction', 0.8),
  ];
}

export function scoreGraceSettings(): Scm {
  const directions = [setting('Stem', 'direction', 1), setting('Slur', 'direction', -1)];
  return listFrom([...directions, ...graceSizeSettings()]);
}

class GraceEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grace';
  /** How to take back each setting in force; nothing outside grace notes. */
  private undos: (() => void)[] | undefined = undefined;

  override isBusy(): boolean {
    return this.undos !== undefined;
  }

  override startTimestep(): void {
    if (this.now.isGrace || !this.undos) return;
    for (const undo of this.undos.reverse()) undo();
    this.undos = undefined;
  }

  override preProcessMusic(): void {
    if (!this.now.isGrace || this.undos) return;
    this.undos = toArray(this.get(C.graceSettings)).flatMap((each) => this.apply(each) ?? []);
  }

  private apply(entry: Scm): (() => void) | undefined {
    const [type, grob, property, value] = toArray(entry);
    const context = this.context.find(as(T.symbol, type) ?? '');
    const path = as(T.symbols, property) ?? [as(T.symbol, property) ?? ''];
    if (!context || value === undefined) return undefined;
    return applyOperation(context, { kind: 'push', grob: as(T.symbol, grob) ?? '', path, value });
  }
}

/** Applies the grace settings before the grace music's own overrides, which must win. */
export function enterGrace(context: Context): void {
  for (const engraver of context.group.engravers) {
    if (engraver instanceof GraceEngraver) engraver.preProcessMusic();
  }
}

export const GRACE_ENGRAVER: EngraverType = defineEngraver(
  'Grace_engraver',
  'Applies `graceSettings` during grace notes.',
  GraceEngraver,
  { Voice: 10 },
);
