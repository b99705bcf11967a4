// Gives each name in the output to one piece, and only then writes.
import { posix } from 'node:path';
import { type Piece, sourceOf } from '../../../reports/src/index.ts';
import { describeError } from '../errors.ts';
import { byText } from '../grouping.ts';
import { type Draft, failed } from './drafts.ts';
import { type Entry, filesOf, type Shelf } from './shelf.ts';

/** Who has each name. */
type Owners = Map<string, string>;

function keyOf({ id, variant = '' }: Piece): string {
  return `${id}\0${variant}`;
}

/** A LilyPond file has the first right to its own name; all else goes by the order of the ids. */
function byRight(a: Draft, b: Draft): number {
  const rank = ({ piece, outputs }: Draft): number =>
    Number(!outputs.some(({ path }) => posix.parse(path).name === posix.basename(piece.id)));
  return rank(a) - rank(b) || byText(keyOf(a.piece), keyOf(b.piece));
}

/** A piece gets all its names or none. A thumbnail gives way to any output. */
function allot(drafts: readonly Draft[], owners: Owners, shelf: Shelf): Draft[] {
  const obstacleTo = (entry: Entry): string | undefined =>
    owners.has(entry.path)
      ? `${owners.get(entry.path)} writes ${entry.path} too`
      : shelf.obstacleTo(entry);
  const allotted = drafts.toSorted(byRight).map((draft) => {
    const obstacle = draft.outputs.map(obstacleTo).find(Boolean);
    if (obstacle) return failed(draft, obstacle);
    for (const { path } of draft.outputs) owners.set(path, sourceOf(draft.piece));
    return draft;
  });
  return allotted.map((draft) => {
    if (!draft.thumbnail || obstacleTo(draft.thumbnail)) return { ...draft, thumbnail: undefined };
    owners.set(draft.thumbnail.path, sourceOf(draft.piece));
    return draft;
  });
}

function entriesOf({ outputs, thumbnail }: Draft): Entry[] {
  return outputs.concat(thumbnail ?? []);
}

function shelve(draft: Draft, shelf: Shelf): Piece {
  try {
    for (const entry of entriesOf(draft)) {
      // Where names ignore case, two that differ show themselves to be one only now.
      const obstacle = shelf.obstacleTo(entry);
      if (obstacle) return failed(draft, obstacle).piece;
      shelf.put(entry);
    }
  } catch (error) {
    return failed(draft, `its output cannot be written: ${describeError(error)}`).piece;
  }
  const files = draft.outputs.map(({ path }) => path);
  return { ...draft.piece, files, thumbnail: draft.thumbnail?.path };
}

export interface Publishing {
  shelf: Shelf;
  /** The pieces of the last build. */
  previous: readonly Piece[];
  /** Whether a piece was in this build's scope. The others stay as they are. */
  isInScope: (id: string) => boolean;
  /** The names that the reports need. */
  reserved: readonly string[];
  keepLastGood: boolean;
}

/** Gives all the pieces that the library now has. */
export function publish(drafts: readonly Draft[], task: Publishing): Piece[] {
  const { shelf, previous, isInScope, reserved, keepLastGood } = task;
  const untouched = previous.filter(({ id }) => !isInScope(id));
  const owners: Owners = new Map(reserved.map((name) => [name, '`build`']));
  for (const piece of untouched)
    for (const path of filesOf(piece)) owners.set(path, sourceOf(piece));
  const before = new Map(previous.map((piece) => [keyOf(piece), piece]));
  const withLastGood = (draft: Draft): Draft => {
    const { piece } = draft;
    const last = keepLastGood && piece.failure ? before.get(keyOf(piece)) : undefined;
    const isFree = (path: string): boolean => !owners.has(path) && shelf.holds(path);
    if (!last?.files.length || !last.files.every(isFree)) return draft;
    for (const path of filesOf(last)) owners.set(path, sourceOf(piece));
    const { title, composer, details, files, thumbnail } = last;
    return {
      ...draft,
      piece: { ...piece, title, composer, details, files, thumbnail, stale: true },
    };
  };
  const allotted = allot(drafts, owners, shelf).map(withLastGood);
  const isAside = ({ id }: Entry): boolean => id !== undefined && !isInScope(id);
  // What is gone goes first: where names ignore case, a renamed piece needs its place.
  shelf.clear((entry) => owners.has(entry.path) || isAside(entry));
  shelf.announce(allotted.flatMap(entriesOf));
  const pieces = allotted.map((draft) =>
    draft.piece.failure ? draft.piece : shelve(draft, shelf),
  );
  const kept = new Set([...reserved, ...[...untouched, ...pieces].flatMap(filesOf)]);
  shelf.clear((entry) => kept.has(entry.path) || isAside(entry));
  return [...untouched, ...pieces];
}
