import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  O,
  defineEngraver,
} from '../../../interpret/index.ts';
import { T, as } from '../../../scheme/index.ts';
import { P } from './words.ts';

/** A `remove-layer` of `#f` takes a staff out of the pact. */
function standsApart(staff: Grob): boolean {
  return staff.data(P.removeLayer) === null;
}

/** What another staff, `distance` places further down, means to a staff while it has music. */
function bondBetween(staff: Grob, other: Grob, distance: number): 'keeps' | 'replaces' | undefined {
  const rule = as(T.symbol, staff.get(P.removeLayer));
  if (rule === 'above') return distance === -1 ? 'keeps' : undefined;
  if (rule === 'below') return distance === 1 ? 'keeps' : undefined;
  if (rule === 'any') return 'keeps';
  if (standsApart(other)) return undefined;
  const [layer, otherLayer] = [staff, other].map((each) => as(T.number, each.get(P.removeLayer)));
  if (layer === undefined || layer === otherLayer) return 'keeps';
  return otherLayer !== undefined && otherLayer < layer ? 'replaces' : undefined;
}

class KeepAliveTogetherEngraver extends Engraver {
  private readonly staves: Grob[] = [];

  override acknowledgers(): Acknowledgers {
    return { 'hara-kiri-group-spanner-interface': (staff) => this.staves.push(staff) };
  }

  override finalize(): void {
    this.staves.forEach((staff, i) => {
      if (standsApart(staff)) return;
      const bound = (bond: string): Grob[] =>
        this.staves.filter((other, j) => i !== j && bondBetween(staff, other, j - i) === bond);
      const [keepers, replacers] = [bound('keeps'), bound('replaces')];
      if (keepers.length > 0) staff.set(O.keepAliveWith, keepers);
      if (replacers.length > 0) staff.set(O.makeDeadWhen, replacers);
    });
  }
}

export const KEEP_ALIVE_TOGETHER_ENGRAVER: EngraverType = defineEngraver(
  'Keep_alive_together_engraver',
  'Hides the empty staves of a group only all at once, or lets one layer of them replace another.',
  KeepAliveTogetherEngraver,
  { PianoStaff: 80 },
);
