import {
  type Acknowledgers,
  type Context,
  Engraver,
  type EngraverType,
  type Grob,
  defineEngraver,
} from '../../../interpret/index.ts';
import { isNonMusical } from '../../../layout/index.ts';
import { NOTE_SPACING, STAFF_SPACING } from './grobs.ts';
import { C, O } from './words.ts';

class NoteSpacingEngraver extends Engraver {
  private wish: Grob | undefined = undefined;
  private previous: Grob | undefined = undefined;
  /** The voice's latest wish in each staff that it has been in. */
  private readonly latest = new Map<Context | undefined, Grob>();

  override acknowledgers(): Acknowledgers {
    const add = (item: Grob): void => {
      if (item.isSpanner) return;
      this.wish ??= this.makeHint(NOTE_SPACING, item);
      this.wish.add(O.leftItems, item);
      this.previous?.add(O.rightItems, item);
    };
    return { 'note-column-interface': add, 'rhythmic-grob-interface': add };
  }

  override stopTimestep(): void {
    const { parent } = this.context;
    if (this.get(C.hasStaffSpacing)) this.leadToSymbols(this.latest.get(parent));
    if (!this.wish) return;
    this.latest.set(parent, this.wish);
    this.previous = this.wish;
    this.wish = undefined;
  }

  override finalize(): void {
    const last = this.latest.get(this.context.parent);
    if (last?.list(O.rightItems).length === 0) this.leadToSymbols(last);
  }

  private leadToSymbols(wish: Grob | undefined): void {
    const column = this.commandColumn;
    if (column) wish?.add(O.rightItems, column);
  }
}

class SeparatingLineGroupEngraver extends Engraver {
  private staffWish: Grob | undefined = undefined;
  private noteWishes: Grob[] = [];
  private symbols: Grob[] = [];
  /** The wishes of the latest moment that had any. */
  private lastStaffWish: Grob | undefined = undefined;
  private lastNoteWishes: readonly Grob[] = [];

  override acknowledgers(): Acknowledgers {
    return {
      'note-spacing-interface': (wish) => this.noteWishes.push(wish),
      'break-aligned-interface': (symbol) => this.symbols.push(symbol),
      'item-interface': (item) => {
        if (!this.staffWish && isNonMusical(item) && this.get(C.createSpacing)) this.makeWish();
      },
    };
  }

  override startTimestep(): void {
    this.context.unset(C.hasStaffSpacing);
  }

  override stopTimestep(): void {
    const { staffWish, musicalColumn } = this;
    if (!staffWish && this.noteWishes.length === 0 && this.symbols.length === 0) return;
    for (const symbol of this.symbols) {
      staffWish?.add(O.breakAligned, symbol);
      for (const wish of this.lastNoteWishes) wish.add(O.breakAligned, symbol);
    }
    if (musicalColumn) staffWish?.add(O.rightItems, musicalColumn);
    this.lastStaffWish = staffWish;
    this.lastNoteWishes = this.noteWishes;
    this.staffWish = undefined;
    this.noteWishes = [];
    this.symbols = [];
  }

  private makeWish(): void {
    const column = this.commandColumn;
    if (!column) return;
    this.staffWish = this.make(STAFF_SPACING);
    this.staffWish.add(O.leftItems, column);
    this.context.set(C.hasStaffSpacing, true);
    if (this.lastNoteWishes.length === 0) this.lastStaffWish?.set(O.rightItems, [column]);
  }
}

export const WISH_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver(
    'Note_spacing_engraver',
    'Links the notes of a voice to what follows them, for spacing.',
    NoteSpacingEngraver,
    { Voice: 400 },
  ),
  defineEngraver(
    'Separating_line_group_engraver',
    'Links the clefs, signatures and bar lines of a staff to their neighbours, for spacing.',
    SeparatingLineGroupEngraver,
    {
      Staff: 70,
      RhythmicStaff: 30,
      NoteNames: 40,
      ChordNames: 20,
      FiguredBass: 20,
      FretBoards: 40,
    },
  ),
];
