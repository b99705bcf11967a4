import { LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  O,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addSupport } from '../../../layout/index.ts';
import { Pair, type Scm, T, as, toArray } from '../../../scheme/index.ts';
import { DELIMITERS } from './grobs.ts';
import { C } from './words.ts';

function delimiterNamed(name: string | undefined): GrobType | undefined {
  return DELIMITERS.find((type) => type.name === name);
}

class SystemStartEngraver extends Engraver {
  /** The outermost first. */
  private readonly delimiters: Grob[] = [];
  /** For each staff that the hierarchy still expects, the delimiters that will span it. */
  private readonly places: (readonly Grob[])[] = [];

  override acknowledgers(): Acknowledgers {
    return {
      'staff-symbol-interface': (staff) => {
        for (const delimiter of this.places.shift() ?? this.delimiters.slice(0, 1))
          delimiter.add(O.elements, staff);
      },
      'system-start-delimiter-interface': (inner) => {
        for (const delimiter of this.delimiters) addSupport(inner, delimiter);
      },
    };
  }

  override processMusic(): void {
    if (this.delimiters.length > 0) return;
    this.makeNest(toArray(this.get(C.systemStartDelimiterHierarchy)), []);
  }

  override finalize(): void {
    for (const delimiter of this.delimiters) delimiter.setBound(RIGHT, this.commandColumn);
  }

  /** A nest lists the name of its delimiter, any symbol for each staff, and inner nests. */
  private makeNest(nest: readonly Scm[], outer: readonly Grob[]): void {
    const named = nest.map((member) => delimiterNamed(as(T.symbol, member)));
    const type =
      named.findLast(Boolean) ?? delimiterNamed(this.get(C.systemStartDelimiter)) ?? DELIMITERS[0];
    const delimiter = this.make(type);
    delimiter.setBound(LEFT, this.commandColumn);
    for (const support of outer) addSupport(delimiter, support);
    this.delimiters.push(delimiter);
    nest.forEach((member, i) => {
      if (member instanceof Pair) this.makeNest(toArray(member), [...outer, delimiter]);
      else if (!named[i]) this.places.push([...outer, delimiter]);
    });
  }
}

export const SYSTEM_START_ENGRAVER: EngraverType = defineEngraver(
  'System_start_delimiter_engraver',
  'Joins its staves with a line, brace or bracket at the start of each system.',
  SystemStartEngraver,
  { Score: 90, StaffGroup: 70, ChordGrid: 110, ChordGridScore: false },
);
