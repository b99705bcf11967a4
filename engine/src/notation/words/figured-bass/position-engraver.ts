import { LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addElement, addSupport } from '../../../layout/index.ts';
import { FIGURE_POSITIONING } from './grobs.ts';

class PositionEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private notes: Grob[] = [];
  private readonly slurs = new Set<Grob>();
  private open: { readonly alignment: Grob; readonly positioning: Grob } | undefined = undefined;

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => this.notes.push(column),
      'stem-interface': (stem) => this.notes.push(stem),
      'slur-interface': (slur) => this.slurs.add(slur),
      'bass-figure-alignment-interface': (alignment) => {
        this.close();
        const positioning = this.make(FIGURE_POSITIONING, alignment);
        positioning.setBound(LEFT, alignment.bound(LEFT));
        addElement(positioning, alignment);
        this.open = { alignment, positioning };
      },
    };
  }

  override endAcknowledgers(): Acknowledgers {
    return {
      'slur-interface': (slur) => this.slurs.delete(slur),
      'tie-interface': (tie) => this.notes.push(tie),
      'bass-figure-alignment-interface': (alignment) => {
        if (alignment === this.open?.alignment) this.close();
      },
    };
  }

  override isBusy(): boolean {
    return this.open !== undefined;
  }

  override stopTimestep(): void {
    if (this.open) {
      for (const grob of [...this.notes, ...this.slurs]) addSupport(this.open.positioning, grob);
    }
    this.notes = [];
  }

  override finalize(): void {
    this.close();
  }

  private close(): void {
    this.open?.positioning.setBound(RIGHT, this.open.alignment.bound(RIGHT));
    this.open = undefined;
  }
}

export const FIGURE_POSITION_ENGRAVER: EngraverType = defineEngraver(
  'Figured_bass_position_engraver',
  'Places the figures that are written in a staff above or below its notes.',
  PositionEngraver,
  { Staff: 250 },
);
