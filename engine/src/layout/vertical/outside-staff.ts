import { DOWN, SkylinePair, UP, X, Y, appendTo, firstOf } from '../../base/index.ts';
import { type Grob, O, P } from '../../interpret/index.ts';
import { FIGURES } from './figures.ts';
import { InsideOutline } from './inside-outline.ts';
import { type Claim, Pile, inTiers } from './tiers.ts';

export function outsideStaffPadding(grob: Grob): number {
  return grob.get(P.outsideStaffPadding) ?? FIGURES.outsideStaffPadding;
}

function isOutside(grob: Grob): boolean {
  return grob.get(P.outsideStaffPriority) !== undefined;
}

/** The part that a grob has in stacking: the grob that carries it, its priority, or a word. */
type Role = Grob | number | 'absent' | 'inside';

const roleOf = firstOf<{ readonly grob: Grob; readonly group: Grob }, Role>(
  {
    'what runs from staff to staff has no place until the staves have theirs': ({ grob }) =>
      !grob.isLive || grob.get(P.crossStaff) ? 'absent' : undefined,

    'what hangs from a grob outside the staff moves with it': ({ grob, group }) => {
      let carrier = grob.yParent;
      while (carrier && carrier !== group && !isOutside(carrier)) carrier = carrier.yParent;
      return carrier === group ? undefined : carrier;
    },

    'a lower priority stands nearer to the staff': ({ grob }) => grob.get(P.outsideStaffPriority),
  },
  'inside',
);

/** A group's elements by their roles. */
interface Cast {
  /** Across, places are measured from this grob. */
  readonly origin: Grob;
  readonly staff: SkylinePair;
  readonly riders: ReadonlyMap<Grob, readonly Grob[]>;
  /** By priority, from the staff outward. */
  readonly layers: readonly (readonly Grob[])[];
}

function addInside(grob: Grob, outline: InsideOutline): void {
  const members = grob.has('axis-group-interface') ? grob.get(O.elements) : undefined;
  if (members) for (const member of members) addInside(member, outline);
  else if (grob.isLive && !isOutside(grob) && !grob.get(P.crossStaff)) outline.add(grob);
}

function castOf(group: Grob): Cast {
  const elements = group.list(O.elements);
  const origin = group.system ?? group.common(X, elements);
  const inside = new InsideOutline(origin, group);
  const lines = elements.find((grob) => grob.has('staff-symbol-interface'));
  if (lines) addInside(lines, inside);
  const riders = new Map<Grob, Grob[]>();
  const byPriority = new Map<number, Grob[]>();
  for (const grob of elements) {
    const role = roleOf({ grob, group });
    if (role === 'inside') addInside(grob, inside);
    else if (typeof role === 'number') appendTo(byPriority, role, grob);
    else if (role !== 'absent') {
      appendTo(riders, role, grob);
      if (!isOutside(grob)) continue;
      grob.warn("Cannot set outside-staff-priority for element and elements' Y parent.");
      grob.set(P.outsideStaffPriority, undefined);
    }
  }
  const layers = [...byPriority].sort(([a], [b]) => a - b).map(([, grobs]) => grobs);
  return { origin, staff: inside.skylines, riders, layers };
}

function claimOf(grob: Grob, origin: Grob): Claim & { readonly grob: Grob } {
  const width = grob.extent(origin, X);
  const side = grob.get(P.direction);
  if (!side) grob.warn('an outside-staff object should have a direction, defaulting to up');
  const sidePadding = grob.number(P.outsideStaffHorizontalPadding);
  return { grob, width, side: side || UP, sidePadding };
}

/** Places a group's outside-staff grobs in [tiers](tiers.ts), and gives its outline with them. */
export function stackOutsideStaff(group: Grob): SkylinePair {
  const { origin, staff, riders, layers } = castOf(group);
  const [below, above] = [DOWN, UP].map((side) => new Pile(side, staff));
  const outlineOf = (grob: Grob): SkylinePair => {
    const outline = grob.get(P.verticalSkylines);
    if (!outline || outline.isEmpty) return SkylinePair.EMPTY;
    return outline.moved(grob.relative(origin, X), grob.relative(group, Y));
  };
  for (const layer of layers) {
    const directive = group.get(P.outsideStaffPlacementDirective) ?? 'left-to-right-polite';
    const claims = layer.map((grob) => claimOf(grob, origin));
    for (const { grob, side, sidePadding } of inTiers(claims, directive)) {
      const own = outlineOf(grob);
      if (own.isEmpty) continue;
      const outline = SkylinePair.merge([own, ...(riders.get(grob) ?? []).map(outlineOf)]);
      const padding = outsideStaffPadding(grob);
      const pile = side > 0 ? above : below;
      grob.sheet.counters.obstacleTests += pile.obstacles.length;
      grob.translate(Y, pile.put({ outline, span: outline.span, padding, sidePadding }));
      grob.set(P.outsideStaffPriority, undefined);
    }
  }
  const placed = [above, below].flatMap((pile) => pile.obstacles.slice(1));
  const whole = staff.merged(SkylinePair.merge(placed.map((each) => each.outline)));
  return whole.moved(-group.relative(origin, X), 0);
}
