import type { Rational } from '../../../base/index.ts';
import { C, type Context } from '../../../interpret/index.ts';
import { textOf } from './appearance.ts';
import { type Names, type StaffState, type Transcript, isStaff } from './transcript.ts';
import type { Xml } from './xml.ts';

/** A direction or a chord name: it stands among the notes, and takes no time. */
export interface Insert {
  readonly time: Rational;
  /** At a bar line it belongs to the bar that ends. */
  readonly isClosing?: boolean;
  /** Given the `offset` and `staff` elements, which stand within it. */
  write(place: readonly (Xml | undefined)[]): Xml;
}

export interface Figures {
  readonly time: Rational;
  readonly figures: Xml[];
}

export class Staff {
  /** Counted from 1 within its part. */
  number: number = 1;
  readonly inserts: Insert[] = [];
  readonly figures: Figures[] = [];

  constructor(
    readonly context: Context,
    readonly states: readonly StaffState[],
  ) {}
}

export interface Part {
  readonly id: string;
  readonly staves: readonly Staff[];
  /** The context that has its name. */
  readonly owner: Context;
}

export interface Group {
  readonly context: Context;
  readonly first: Part;
  readonly last: Part;
}

/** The contexts below one, from the top of the system down. */
function inOrder(transcript: Transcript, context: Context): Context[] {
  const ordered: Context[] = [];
  for (const child of transcript.children.get(context) ?? []) {
    const [above, below] = [C.alignAboveContext, C.alignBelowContext].map((key) =>
      ordered.findIndex(({ id }) => id !== '' && id === child.own(key)),
    );
    const place = above >= 0 ? above : below >= 0 ? below + 1 : ordered.length;
    ordered.splice(place, 0, child, ...inOrder(transcript, child));
  }
  return ordered;
}

/** The staves of a score, and how they form parts and groups. */
export class Ensemble {
  readonly staves: readonly Staff[];
  readonly parts: Part[] = [];
  readonly groups: Group[] = [];
  /** From the top of the system down. */
  readonly contexts: readonly Context[];
  private readonly byContext = new Map<Context | undefined, Staff>();

  constructor(
    private readonly transcript: Transcript,
    score: Context,
  ) {
    this.contexts = inOrder(transcript, score);
    const found = this.contexts.filter(isStaff);
    // Chord names or lyrics on their own need a staff to stand on.
    this.staves = (found.length > 0 ? found : [score]).map(
      (context) => new Staff(context, transcript.states.get(context) ?? []),
    );
    for (const staff of this.staves) this.byContext.set(staff.context, staff);
    this.formParts(this.joints());
    this.formGroups();
  }

  nameOf(context: Context, which: keyof Names = 'long'): string | undefined {
    return textOf(this.transcript.names.get(context)?.[which]) || undefined;
  }

  staffOf(context: Context | undefined): Staff | undefined {
    return this.byContext.get(context);
  }

  /** The staff that a line of lyrics, dynamics or chords goes with: the next on that side, if any. */
  beside(line: Context, side: 'above' | 'below'): { staff: Staff; isStaffAbove: boolean } {
    const place = this.contexts.indexOf(line);
    const above = line.definition.isBottom
      ? this.staffOf(this.contexts.slice(0, Math.max(place, 0)).findLast(isStaff))
      : undefined;
    const below = this.staffOf(this.contexts.slice(place + 1).find(isStaff));
    const staff = (side === 'above' ? (above ?? below) : (below ?? above)) ?? this.staves[0];
    return { staff, isStaffAbove: staff === above };
  }

  isAbove(line: Context, { context }: Staff): boolean {
    return this.contexts.indexOf(line) < this.contexts.indexOf(context);
  }

  /** The staves that are in one part with the staff before them. */
  private joints(): Set<Staff> {
    const { staves, transcript } = this;
    const joined = new Set<Staff>();
    const join = (members: readonly (Staff | undefined)[]): void => {
      const places = members.flatMap((staff) => (staff ? [staves.indexOf(staff)] : []));
      for (let i = Math.min(...places) + 1; i <= Math.max(...places); i++) joined.add(staves[i]);
    };
    for (const context of this.contexts) {
      if (!context.definition.isAlias('GrandStaff')) continue;
      const members = staves.filter((staff) => staff.context.isWithin(context));
      const names = new Set(members.map((staff) => this.nameOf(staff.context)).filter(Boolean));
      if (names.size < 2) join(members);
    }
    const lastStaff = new Map<Context, Context | undefined>();
    for (const { context, staff } of transcript.sightings.get('NoteColumn') ?? []) {
      const last = lastStaff.get(context) ?? staff;
      if (last !== staff) join([this.staffOf(last), this.staffOf(staff)]);
      lastStaff.set(context, staff);
    }
    return joined;
  }

  private formParts(joined: ReadonlySet<Staff>): void {
    const runs: Staff[][] = [];
    for (const staff of this.staves) {
      if (!joined.has(staff)) runs.push([]);
      staff.number = runs[runs.length - 1].push(staff);
    }
    for (const staves of runs) {
      const holders = this.contexts.filter((context) => {
        const members = this.staves.filter((staff) => staff.context.isWithin(context));
        return members.length > 0 && members.every((staff) => staves.includes(staff));
      });
      const owner = holders.find((context) => this.nameOf(context)) ?? staves[0].context;
      this.parts.push({ id: `P${this.parts.length + 1}`, staves, owner });
    }
  }

  private formGroups(): void {
    for (const context of this.contexts) {
      if (isStaff(context) || context.name === 'OneStaff') continue;
      const members = this.parts.filter(({ staves }) => staves[0].context.isWithin(context));
      if (members.length < 2) continue;
      this.groups.push({ context, first: members[0], last: members[members.length - 1] });
    }
  }
}
