import { type Axis, X, Y } from '../../base/index.ts';
import { type Grob, O, P, type Sheet } from '../../interpret/index.ts';
import type { Line } from '../lines/line-breaker.ts';
import { lineSpacerOf } from '../lines/line-spacer.ts';
import { breakSpanner } from './break-spanners.ts';
import { placeColumns } from './place-columns.ts';
import { SystemLinks, formIn, relinkPieces } from './relink.ts';

/** A score of one line is not stretched, unless the layout says anything about raggedness. */
function isRagged({ layout }: Sheet, index: number, count: number): boolean {
  if (layout.flag('ragged-right')) return true;
  if (index < count - 1) return false;
  const isStated = (name: string): boolean => typeof layout.lookup(name) === 'boolean';
  if (count === 1 && !isStated('ragged-right') && !isStated('ragged-last')) return true;
  return layout.flag('ragged-last');
}

function makeSystems(sheet: Sheet, root: Grob, lines: readonly Line[]): Grob[] {
  const spacer = lineSpacerOf(sheet);
  return lines.map(({ from, to }, index) => {
    const system = root.copy();
    system.rank = index;
    system.system = system;
    placeColumns(system, spacer.place(from, to, isRagged(sheet, index, lines.length)));
    return system;
  });
}

function hangsFrom(grob: Grob, system: Grob, axis: Axis): boolean {
  let top = grob;
  if (axis === X) while (top.xParent) top = top.xParent;
  else while (top.yParent) top = top.yParent;
  return top === system;
}

/** Gives each grob its system, and its parents there. What hangs from no system is dropped. */
function assignSystems(sheet: Sheet, systems: readonly Grob[]): void {
  const { grobs, root } = sheet;
  const spanners: Grob[] = [];
  for (const grob of grobs) {
    if (!grob.isLive) continue;
    if (!grob.isSpanner) grob.system = grob.column?.system;
    else if (!grob.system && grob !== root) spanners.push(grob);
  }
  for (const spanner of spanners) breakSpanner(spanner, systems);
  for (const grob of grobs) {
    const { system, xParent, yParent } = grob;
    if (!system || grob === system) continue;
    if (xParent && xParent.system !== system) grob.xParent = formIn(xParent, system);
    if (yParent && yParent.system !== system) grob.yParent = formIn(yParent, system);
  }
  for (const grob of grobs) {
    const { system } = grob;
    if (system && !(hangsFrom(grob, system, X) && hangsFrom(grob, system, Y))) grob.suicide();
  }
}

function relinkAll({ grobs }: Sheet, systems: readonly Grob[]): void {
  const links = systems.map((system) => new SystemLinks(system));
  const members = systems.map((): Grob[] => []);
  for (const grob of grobs) {
    const { system } = grob;
    if (grob.isSpanner && grob.pieces.length > 0) relinkPieces(grob);
    if (!system || !grob.isLive || grob === system) continue;
    if (!(grob.isSpanner && grob.original)) grob.replaceLinks(links[system.rank]);
    members[system.rank].push(grob);
  }
  for (const system of systems) system.set(O.allElements, members[system.rank]);
}

/** Breaks a score's endless line into systems, with their columns in place. */
export function breakIntoSystems(sheet: Sheet, lines: readonly Line[]): Grob[] {
  const { root, cx } = sheet;
  if (!root) return [];
  return cx.profile.time('line breaking', () => {
    const systems = makeSystems(sheet, root, lines);
    root.pieces = systems;
    assignSystems(sheet, systems);
    relinkAll(sheet, systems);
    for (const system of systems) {
      system.get(P.afterLineBreaking);
      for (const grob of system.list(O.allElements)) grob.get(P.afterLineBreaking);
    }
    return systems;
  });
}
