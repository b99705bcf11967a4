import type { Compilation } from '../../base/index.ts';
import { FILE_SEES_GROBS, type Grob, P } from '../../interpret/index.ts';
import type { NotesBeside, PageNotes } from '../book/page-notes.ts';
import {
  type SystemPlace,
  type SystemProfile,
  linesToPlace,
  placeLines,
  profileSystem,
} from '../vertical/system-profile.ts';
import { type System, type Wanted, drawSystem } from './draw-system.ts';

/** Does a step for each of some systems. Their order is free, as `finish-in-reverse` shows. */
export function inAnyOrder<From, To>(
  cx: Compilation,
  systems: readonly From[],
  step: (each: From) => To,
): To[] {
  return isReversed(cx) ? systems.toReversed().map(step).reverse() : systems.map(step);
}

export function isReversed(cx: Compilation): boolean {
  return cx.flag('finish-in-reverse') && !cx.use(FILE_SEES_GROBS).isTrue;
}

/** Where a system stands in its book. */
export interface PagePlace {
  readonly number: number;
  /** Among the systems of its page, from 0. */
  readonly rank: number;
}

/**
 * A system that is shaped, and waits for its page to say how far apart its staves are: beams, bar
 * lines and braces that cross from one to another cannot be drawn before that.
 */
export interface Draft {
  readonly profile: SystemProfile;
  /** Its `System` grob, for the file's procedures. */
  readonly grob: Grob;
  addNotes(notes: PageNotes): NotesBeside | undefined;
  place(place: SystemPlace, page?: PagePlace): void;
  /** The system as plain data. Its grobs are not needed after this. */
  draw(wanted: Wanted): System;
}

export class ShapedDraft implements Draft {
  readonly profile: SystemProfile;
  private readonly lines: readonly Grob[];

  constructor(readonly grob: Grob) {
    this.lines = linesToPlace(grob);
    this.profile = profileSystem(grob, this.lines);
  }

  addNotes(notes: PageNotes): NotesBeside | undefined {
    return notes.addSystem(this.grob);
  }

  place(place: SystemPlace, page?: PagePlace): void {
    placeLines(this.lines, place);
    if (!page) return;
    this.grob.set(P.rankOnPage, page.rank);
    this.grob.set(P.pageNumber, page.number);
  }

  draw(wanted: Wanted): System {
    return this.grob.cx.profile.time('drawing', () => drawSystem(this.grob, wanted));
  }
}
