// `%%score` says which voices share a staff, and which staves a brace or a bracket joins.
import { newPart } from '../builders.ts';
import type { Group, Part } from '../model.ts';
import type { Tune } from './book.ts';
import { unescaped } from './text.ts';

export interface Seat {
  readonly id: string;
  readonly part: Part;
  readonly staff: number;
}

function property(properties: string, names: string): string {
  const [, quoted, bare] =
    new RegExp(`\\b(?:${names})=(?:"([^"]*)"|(\\S+))`, 'u').exec(properties) ?? [];
  return unescaped((quoted ?? bare ?? '').replaceAll('\\n', '\n'));
}

/** A voice that the directive leaves out gets a staff below the others. */
export function seatVoices({ directives, voices }: Tune): {
  seats: Seat[];
  members: (Group | Part)[];
} {
  const plan = directives.get('score') ?? directives.get('staves') ?? '';
  const joinsBarLines = plan.includes('|') === directives.has('score');
  const seats = new Map<string, Seat>();
  const open: (Group | Part)[][] = [[]];
  let part: Part | undefined;
  let [isBraced, isShared, hasStaff] = [false, false, false];
  const seat = (id: string): void => {
    const source = voices.get(id);
    if (!source || seats.has(id) || source.lines.length === 0) return;
    if (!part) open[open.length - 1].push((part = newPart()));
    if (!hasStaff) part.staves.push({ meters: new Map() });
    const join = (known: string, names: string): string =>
      [known, property(source.properties, names)].filter(Boolean).join('\n');
    part.name = join(part.name, 'name|nm');
    part.shortName = join(part.shortName, 'subname|sname|snm');
    part.program ??= source.program;
    seats.set(id, { id, part, staff: part.staves.length - 1 });
    hasStaff = isShared;
  };
  for (const token of plan.match(/[()[\]{}]|[^\s()[\]{}|*]+/gu) ?? []) {
    if ('()'.includes(token)) [isShared, hasStaff] = [token === '(', false];
    else if ('{}'.includes(token)) isBraced = token === '{';
    else if (token === ']') open.splice(Math.max(1, open.length - 1));
    else if (token === '[') {
      const members: (Group | Part)[] = [];
      open[open.length - 1].push({
        symbol: 'bracket',
        joinsBarLines,
        name: '',
        shortName: '',
        members,
      });
      open.push(members);
    } else seat(token);
    if (!isBraced && !hasStaff) part = undefined;
  }
  open.splice(1);
  for (const id of voices.keys()) {
    [part, isShared, hasStaff] = [undefined, false, false];
    seat(id);
  }
  return { seats: [...seats.values()], members: open[0] };
}
