import type { Grob, LinkReplacer } from '../../interpret/index.ts';

/** The grob itself, or the copy or piece of it, that lies in a system. */
export function formIn(grob: Grob, system: Grob): Grob | undefined {
  if (grob.system === system) return grob;
  const { pieces } = grob.original ?? grob;
  if (pieces.length === 0) return undefined;
  const first = pieces[0].system;
  const piece =
    pieces[grob.isSpanner ? system.rank - (first?.rank ?? 0) : first === system ? 0 : 1];
  return piece?.system === system ? piece : undefined;
}

/** Points links at what is in one system. */
export class SystemLinks implements LinkReplacer {
  constructor(private readonly system: Grob) {}

  grob(grob: Grob): Grob | undefined {
    const form = grob.system === this.system ? grob : formIn(grob, this.system);
    return form?.isLive ? form : undefined;
  }

  grobs(grobs: readonly Grob[]): readonly Grob[] {
    for (const grob of grobs) {
      if (grob.system !== this.system || !grob.isLive) return replaceEach(grobs, this);
    }
    return grobs;
  }
}

/** The replacements of those grobs that have one, in an array that is no longer than need be. */
export function replaceEach(grobs: readonly Grob[], links: LinkReplacer): Grob[] {
  const forms = grobs.slice();
  let count = 0;
  for (const grob of grobs) {
    const form = links.grob(grob);
    if (form) forms[count++] = form;
  }
  return count < forms.length ? forms.slice(0, count) : forms;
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
    const links = new SystemLinks(system);
    piece.replaceLinks({
      grob: (grob) => links.grob(grob),
      grobs: (grobs) => {
        let hands = dealt.get(grobs);
        if (!hands) dealt.set(grobs, (hands = dealOut(grobs, firstRank, pieces.length)));
        return hands[system.rank - firstRank];
      },
    });
  }
}
