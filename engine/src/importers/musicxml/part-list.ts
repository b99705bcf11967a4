import { groupsOf, newPart, table } from '../builders.ts';
import type { Group, Part } from '../model.ts';
import type { Report } from '../report.ts';
import { displayedName } from './common.ts';
import type { Element } from './element.ts';

const SYMBOLS = table({ bracket: 'bracket', brace: 'brace', square: 'square', line: 'square' });
const MOST_NESTED = 8;

export function partOf(listed: Element | undefined): Part {
  if (!listed) return newPart();
  const isHidden = (name: string): boolean =>
    Boolean((listed.child(`${name}-display`) ?? listed.child(name))?.isHidden);
  const shortName = isHidden('part-abbreviation') ? '' : displayedName(listed, 'part-abbreviation');
  const program = listed.child('midi-instrument')?.countOf('midi-program', 1, 128);
  return {
    ...newPart(displayedName(listed, 'part-name'), shortName),
    isNameHidden: isHidden('part-name'),
    program: program && program - 1,
  };
}

export function drumKeysOf(listed: Element | undefined): Map<string, number> {
  const entries = (listed?.all('midi-instrument') ?? []).flatMap((each) => {
    const key = each.countOf('midi-unpitched', 1, 128);
    return key ? [[each.get('id'), key - 1] as const] : [];
  });
  return new Map(entries);
}

/** The parts that a group spans, by their places in the score: `from` is in it and `to` is not. */
interface Reach {
  readonly element: Element;
  readonly from: number;
  to: number;
}

function reachesOf(list: Element, isPresent: (id: string) => boolean, count: number): Reach[] {
  const reaches: Reach[] = [];
  const open = new Map<string, Reach>();
  let index = 0;
  for (const element of list.all('score-part', 'part-group')) {
    const number = element.get('number') || '1';
    if (element.name === 'score-part') index += isPresent(element.get('id')) ? 1 : 0;
    else {
      const before = open.get(number);
      if (before) before.to = index;
      open.delete(number);
      if (element.get('type') !== 'start') continue;
      const reach = { element, from: index, to: count };
      open.set(number, reach);
      reaches.push(reach);
    }
  }
  return reaches
    .filter(({ from, to }) => from < to)
    .sort((one, other) => one.from - other.from || other.to - one.to);
}

/** The parts in their groups. Groups must nest, so one that leaves another is cut short. */
export function membersOf(
  list: Element | undefined,
  parts: readonly Part[],
  isPresent: (id: string) => boolean,
  report: Report,
): (Group | Part)[] {
  const reaches = groupsOf(
    list ? reachesOf(list, isPresent, parts.length) : [],
    ({ from }) => from,
  );
  const top: (Group | Part)[] = [];
  const open = [{ members: top, to: parts.length }];
  for (const [index, part] of parts.entries()) {
    while (open[open.length - 1].to <= index) open.pop();
    for (const { element, to } of reaches.get(index)?.slice(0, MOST_NESTED) ?? []) {
      const outer = open[open.length - 1];
      if (to > outer.to)
        report.warn('a group of staves that overlaps another is cut short', { line: element.line });
      const group: Group = {
        symbol: SYMBOLS.get(element.textOf('group-symbol')) ?? 'none',
        joinsBarLines: element.textOf('group-barline') !== 'no',
        name: displayedName(element, 'group-name') ?? '',
        shortName: displayedName(element, 'group-abbreviation') ?? '',
        members: [],
      };
      // A part of several staves has a brace of its own.
      if (group.symbol === 'brace' && to === index + 1 && part.staves.length > 1 && !group.name)
        continue;
      outer.members.push(group);
      open.push({ members: group.members, to: Math.min(to, outer.to) });
    }
    open[open.length - 1].members.push(part);
  }
  return top;
}
