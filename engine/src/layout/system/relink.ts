import { Grob, grobArrayType, grobType } from '../../interpret/index.ts';
import type { Key } from '../../music/index.ts';

/** The grob itself, or the copy or piece of it, that lies in a system. */
export function formIn(grob: Grob, system: Grob): Grob | undefined {
  if (grob.system === system) return grob;
  const { pieces } = grob.original ?? grob;
  if (pieces.length === 0) return undefined;
  if (!grob.isSpanner) return pieces.find((piece) => piece.system === system);
  const piece = pieces[system.rank - (pieces[0].system?.rank ?? 0)];
  return piece?.system === system ? piece : undefined;
}

function liveFormIn(grob: Grob, system: Grob): Grob | undefined {
  const form = formIn(grob, system);
  return form?.isLive ? form : undefined;
}

function formsIn(grobs: readonly Grob[], system: Grob): readonly Grob[] {
  if (grobs.every((grob) => grob.system === system && grob.isLive)) return grobs;
  return grobs.flatMap((grob) => liveFormIn(grob, system) ?? []);
}

function isArrayLink(value: object, key: Key<unknown>): value is Grob[] {
  return key.type === grobArrayType && Array.isArray(value);
}

/** Points the links of an unbroken grob at what is in its own system. */
export function relinkWhole(grob: Grob, system: Grob): void {
  grob.replaceValues((value, key) => {
    if (key.type === grobType && value instanceof Grob) return liveFormIn(value, system);
    return isArrayLink(value, key) ? formsIn(value, system) : value;
  });
}

/** Sorts grobs by system in one pass, as an array may hold all the notes of a staff. */
function dealOut(grobs: readonly Grob[], firstRank: number, count: number): Grob[][] {
  const hands = Array.from({ length: count }, (): Grob[] => []);
  const deal = (form: Grob): void => {
    if (form.system && form.isLive) hands[form.system.rank - firstRank]?.push(form);
  };
  for (const grob of grobs) {
    if (grob.system) deal(grob);
    else for (const piece of grob.pieces) deal(piece);
  }
  return hands;
}

/** Gives each piece of a broken spanner its own system's share of the whole one's links. */
export function relinkPieces({ pieces }: Grob): void {
  const firstRank = pieces[0].system?.rank ?? 0;
  const dealt = new Map<readonly Grob[], Grob[][]>();
  for (const piece of pieces) {
    const { system } = piece;
    if (!system) continue;
    piece.replaceValues((value, key) => {
      if (key.type === grobType && value instanceof Grob) return liveFormIn(value, system);
      if (!isArrayLink(value, key)) return value;
      let hands = dealt.get(value);
      if (!hands) dealt.set(value, (hands = dealOut(value, firstRank, pieces.length)));
      return hands[system.rank - firstRank];
    });
  }
}
