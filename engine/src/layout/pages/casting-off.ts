import type { Row } from './contents.ts';
import { Galley } from './galley.ts';
import type { PageFormat } from './page-format.ts';
import { type PageCut, forceCost } from './pagination.ts';
import type { Section, Setting } from './sections.ts';

/** Of the sections that could gain or lose a line, so many are tried on pages. */
const MOST_ALTERNATIVES = 5;

/** A setting for each of a run of sections. */
export type Division = readonly Setting[];

/** A division into lines together with a cut into pages. */
export interface CastOff {
  readonly division: Division;
  readonly galley: Galley;
  readonly pages: readonly PageCut[];
  readonly demerits: number;
  /** The part of those that the pages cost. */
  readonly pageDemerits: number;
}

export function systemCount(division: Division): number {
  return division.reduce((sum, setting) => sum + setting.systems, 0);
}

export function galleyOf(format: PageFormat, division: Division, endsPart: boolean = true): Galley {
  return new Galley(
    format,
    division.flatMap((setting) => setting.blocks()),
    endsPart,
  );
}

/** The divisions with one line more, or one fewer, whose lines are best. */
export function alternatives(
  sections: readonly Section[],
  division: Division,
  step: number,
): Division[] {
  return sections
    .flatMap((section, i) => {
      const setting = section.withSystems(division[i].systems + step);
      return setting ? { i, setting, cost: setting.demerits - division[i].demerits } : [];
    })
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_ALTERNATIVES)
    .map(({ i, setting }) => division.with(i, setting));
}

/** Sums are not averaged: many pages must not make up for one bad one. */
export function castOff(division: Division, galley: Galley, pages: readonly PageCut[]): CastOff {
  const { isRagged, isLastRagged, pageWeight } = galley.format;
  const ending = galley.endsPart && isLastRagged ? pages.length - 1 : pages.length;
  const justified = pages.slice(isRagged ? pages.length - 1 : 0, ending);
  const pageCost =
    justified.reduce((sum, page) => sum + forceCost(page.force), 0) +
    pages.reduce((sum, page) => sum + page.penalty, galley.blocks.at(-1)?.penalty ?? 0);
  const lineDemerits = division.reduce((sum, setting) => sum + setting.demerits, 0);
  const pageDemerits = pageWeight * pageCost;
  return { division, galley, pages, demerits: lineDemerits + pageDemerits, pageDemerits };
}

/** The first of the best. */
export function bestOf<Candidate extends { readonly demerits: number }>(
  candidates: readonly (Candidate | undefined)[],
): Candidate | undefined {
  return candidates.reduce(
    (best, each) => (each && (!best || each.demerits < best.demerits) ? each : best),
    undefined,
  );
}

export function rowsByPage({ galley, pages }: CastOff): Row[][] {
  return pages.map(({ first, last }) =>
    galley.blocks.slice(first, last + 1).flatMap((block) => block.rows),
  );
}
