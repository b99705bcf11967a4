import {
  type Compilation,
  type Digest,
  type Kept,
  type Location,
  type Memory,
  Shelf,
  Witness,
} from '../../base/index.ts';
import { type InkSource, survey } from '../../drawing/index.ts';
import type { Grob } from '../../interpret/index.ts';
import type { NotesBeside, PageNotes } from '../book/page-notes.ts';
import type { BrokenSheet } from '../system/broken-sheet.ts';
import type { System, Wanted } from '../system/draw-system.ts';
import type { Draft, PagePlace } from '../system/finish.ts';
import type { SystemPlace, SystemProfile } from '../vertical/system-profile.ts';
import { LineKeys } from './line-keys.ts';
import { type LineNeeds, NeedsLookout, areMet } from './line-needs.ts';

export interface KeptSystem {
  readonly needs: LineNeeds;
  readonly profile: SystemProfile;
  /** The offsets of its staves, and the parts, with which it was drawn. */
  readonly drawnAs: string;
  readonly system: System;
  readonly marks: readonly InkSource[];
  /** Where the origin of each mark stands among those of its line's digest. */
  readonly slots: readonly number[];
}

/** Is told of each system of a score that has been kept, or taken over. */
export type OnKept = (kept: Kept<KeptSystem>) => void;

const SYSTEMS = new Shelf<KeptSystem>();

function drawnAs({ offsets }: SystemPlace, { extents = false, lines = false }: Wanted): string {
  return `${offsets.join()} ${extents} ${lines}`;
}

/** Where the origins of some marks stand among those of a digest, if all of them do. */
export function slotsOf(marks: readonly InkSource[], digest: Digest): number[] | undefined {
  const slots = marks.map(({ origin }) => (origin ? digest.slotOf(origin) : -1));
  return slots.every((slot) => slot !== undefined) ? slots : undefined;
}

/** Points marks at the same places in a later version of the source. */
export function relocate(
  marks: readonly InkSource[],
  slots: readonly number[],
  origins: readonly (Location | undefined)[],
): void {
  marks.forEach((mark, i) => (mark.origin = slots[i] < 0 ? undefined : origins[slots[i]]));
}

/** A system from an earlier run. If its page places it otherwise now, it is finished after all. */
export class KeptDraft implements Draft {
  readonly profile: SystemProfile;
  private redone: Draft | undefined = undefined;
  private placing: Parameters<Draft['place']> | undefined = undefined;

  constructor(
    private readonly cx: Compilation,
    private readonly kept: Kept<KeptSystem>,
    private readonly redo: () => Draft,
    private readonly onKept: OnKept,
  ) {
    this.profile = kept.value.profile;
  }

  get grob(): Grob {
    return this.fresh().grob;
  }

  /** One that has notes is never kept. */
  addNotes(): undefined {
    return undefined;
  }

  place(...placing: Parameters<Draft['place']>): void {
    this.placing = placing;
  }

  draw(wanted: Wanted): System {
    const { kept, placing } = this;
    const isSame = placing && drawnAs(placing[0], wanted) === kept.value.drawnAs;
    if (this.redone || !isSame) return this.fresh().draw(wanted);
    this.cx.counters.keptSystems++;
    this.onKept(kept);
    return kept.value.system;
  }

  private fresh(): Draft {
    if (this.redone) return this.redone;
    this.kept.isDropped = true;
    this.redone = this.redo();
    if (this.placing) this.redone.place(...this.placing);
    return this.redone;
  }
}

/** A system that is finished under a witness, and kept when it has been drawn. */
class WatchedDraft implements Draft {
  readonly profile: SystemProfile;
  private readonly witness = new Witness();
  private readonly draft: Draft;
  private where: SystemPlace | undefined = undefined;

  constructor(
    private readonly cx: Compilation,
    finish: () => Draft,
    private readonly keep: (
      drawn: Pick<KeptSystem, 'profile' | 'drawnAs' | 'system'>,
      witness: Witness,
    ) => void,
  ) {
    this.draft = this.witness.observe(cx, finish);
    this.profile = this.draft.profile;
  }

  get grob(): Grob {
    this.witness.isSpoilt = true;
    return this.draft.grob;
  }

  addNotes(notes: PageNotes): NotesBeside | undefined {
    return this.witness.observe(this.cx, () => this.draft.addNotes(notes));
  }

  place(place: SystemPlace, page?: PagePlace): void {
    this.where = place;
    this.witness.observe(this.cx, () => this.draft.place(place, page));
  }

  draw(wanted: Wanted): System {
    const { witness, where, profile } = this;
    const system = witness.observe(this.cx, () => this.draft.draw(wanted));
    if (where && !witness.isSpoilt)
      this.keep({ profile, drawnAs: drawnAs(where, wanted), system }, witness);
    return system;
  }
}

/** Finishes those lines of a sheet that no earlier run has finished. */
export class SystemKeeper {
  private readonly keys: LineKeys;

  constructor(
    private readonly cx: Compilation,
    private readonly memory: Memory,
    private readonly sheet: BrokenSheet,
    setting: number,
  ) {
    this.keys = new LineKeys(sheet.cut, setting);
  }

  finish(line: number, onKept: OnKept): Draft {
    const { cx, keys } = this;
    const digest = this.sheet.isInOrder
      ? undefined
      : cx.profile.time('comparing', () => keys.of(line)?.digest);
    if (!digest) return this.sheet.finish(line);
    const kept = cx.profile.time('comparing', () =>
      this.memory.take(cx, SYSTEMS, digest.sum, ({ needs }) => areMet(needs, keys, line)),
    );
    const redo = (): Draft => this.watch(line, digest, onKept);
    if (!kept) return redo();
    relocate(kept.value.marks, kept.value.slots, digest.origins);
    return new KeptDraft(cx, kept, redo, onKept);
  }

  private watch(line: number, digest: Digest, onKept: OnKept): Draft {
    const lookout = new NeedsLookout(this.keys, line);
    return new WatchedDraft(
      this.cx,
      () => this.sheet.finish(line, lookout),
      (drawn, witness) => {
        const { needs } = lookout;
        const { marks, isPending } = survey(drawn.system.ink);
        const slots = slotsOf(marks, digest);
        if (!needs || !slots || isPending) return;
        onKept(this.memory.keep(SYSTEMS, digest.sum, { ...drawn, needs, marks, slots }, witness));
      },
    );
  }
}
