import { LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addElement, addSupport } from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { boundIfOpen } from '../line-spanners/index.ts';
import { DYNAMIC_LINE_SPANNER } from './grobs.ts';
import { P } from './words.ts';

/** A line lasts as long as one dynamic runs into the next. */
class DynamicAlignEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private line: Grob | undefined = undefined;
  /** A line that is cut off at this moment, though dynamics go on. */
  private cutLine: Grob | undefined = undefined;
  private running: Grob | undefined = undefined;
  private ended: Grob | undefined = undefined;
  private mark: Grob | undefined = undefined;
  private supports: Grob[] = [];

  override acknowledgers(): Acknowledgers {
    const support = (grob: Grob): void => void this.supports.push(grob);
    return {
      'dynamic-interface': (dynamic) => this.add(dynamic),
      'rhythmic-head-interface': support,
      'stem-interface': support,
    };
  }

  override endAcknowledgers(): Acknowledgers {
    return {
      'dynamic-interface': (spanner) => {
        this.ended = spanner;
        if (spanner !== this.running) return;
        this.running = undefined;
        if (spanner.get(P.spannerBroken)) this.cut();
      },
    };
  }

  override isBusy(): boolean {
    return this.line !== undefined;
  }

  override stopTimestep(): void {
    const { line, cutLine, running, mark } = this;
    if (cutLine) this.close(cutLine);
    if (line) {
      boundIfOpen(line, LEFT, mark ?? running?.bound(LEFT) ?? this.musicalColumn);
      // A line that is to be cut off is kept from the notes only as anything outside the staff is.
      if (!running?.get(P.spannerBroken))
        for (const support of this.supports) addSupport(line, support);
      if (!running) {
        this.close(line);
        this.line = undefined;
      }
    }
    this.cutLine = this.ended = this.mark = undefined;
    this.supports = [];
  }

  /** An unterminated hairpin is dropped, but the marks before it keep their line. */
  override finalize(): void {
    boundIfOpen(this.line, RIGHT, this.running?.bound(LEFT));
  }

  private add(dynamic: Grob): void {
    const direction = dynamic.event?.get(M.direction);
    if (direction && this.line?.bound(LEFT) && this.line.get(P.direction) !== direction) this.cut();
    this.line ??= this.make(DYNAMIC_LINE_SPANNER, dynamic);
    if (direction) this.line.set(P.direction, direction);
    if (dynamic.isSpanner) this.running = dynamic;
    else this.mark = dynamic;
    addElement(this.line, dynamic);
  }

  private cut(): void {
    this.cutLine ??= this.line;
    this.line = undefined;
  }

  private close(line: Grob): void {
    boundIfOpen(line, RIGHT, this.mark ?? this.ended?.bound(RIGHT) ?? this.musicalColumn);
  }
}

export const DYNAMIC_ALIGN_ENGRAVER: EngraverType = defineEngraver(
  'Dynamic_align_engraver',
  'Sets dynamics that follow on from one another on one line.',
  DynamicAlignEngraver,
  { Voice: 330, Dynamics: 60 },
);
