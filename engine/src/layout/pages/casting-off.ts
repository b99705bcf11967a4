import type { Row } from './contents.ts';
import { Galley } from './galley.ts';
import type { PageFormat } from './page-format.ts';
import type { PageCut } from './pagination.ts';
import { FIGURES, fillingCost } from './rules.ts';
import type { Section, Setting } from './sections.ts';

/** A setting for each of a run of sections. */
export type Division = readonly Setting[];

/** A division into lines together with a cut into pages. */
export interface CastOff {
  readonly division: Division;
  readonly systems: number;
  readonly galley: Galley;
  readonly pages: readonly PageCut[];
  readonly demerits: number;
  /** The part of those that the pages cost. */
  readonly pageDemerits: number;
}

export function systemCount(division: Division): number {
  return division.reduce((sum, setting) => sum + setting.systems, 0);
}

export function lineDemerits(division: Division): number {
  return division.reduce((sum, setting) => sum + setting.demerits, 0);
}

export function isStretched(division: Division): boolean {
  return division.every((setting) => setting.isStretched);
}

export function galleyOf(format: PageFormat, division: Division, endsPart: boolean = true): Galley {
  return new Galley(
    format,
    division.flatMap((setting) => setting.blocks()),
    endsPart,
  );
}

/** The divisions with one line more, or one fewer, whose lines are best. */
export function neighbours(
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
    .slice(0, FIGURES.sectionsTried)
    .map(({ i, setting }) => division.with(i, setting));
}

/** The tightest division that has at least `floor` lines, or as many as there can be. */
export function tightest(sections: readonly Section[], floor: number): Division {
  const free = sections.filter((section) => section.most > section.fewest());
  const spare = floor - sections.reduce((sum, section) => sum + section.fewest(), 0);
  const more = free.length === 1 ? Math.max(0, spare) : 0;
  let division: Division = sections.map(
    (each) => each.withSystems(Math.min(each.most, each.fewest() + more)) ?? each.ideal(),
  );
  for (let left = spare - more; left > 0; left--)
    division = neighbours(sections, division, 1).at(0) ?? division;
  return division;
}

/** A division into about `total` lines, in which all sections are loosened or tightened alike. */
export function resized(sections: readonly Section[], total: number, isRough: boolean): Division {
  const weightOf = (section: Section): number =>
    section.most > section.fewest() ? section.ideal().systems : 0;
  let wanted = total - systemCount(sections.map((section) => section.ideal()));
  let weights = sections.reduce((sum, section) => sum + weightOf(section), 0);
  return sections.map((section) => {
    const [ideal, weight] = [section.ideal(), weightOf(section)];
    if (weight === 0) return ideal;
    const share = ideal.systems + Math.round((wanted * weight) / weights);
    const count = Math.max(section.fewest(), Math.min(section.most, share));
    const setting = section.withSystems(count, isRough) ?? ideal;
    wanted -= setting.systems - ideal.systems;
    weights -= weight;
    return setting;
  });
}

/** Sums are not averaged: many pages must not make up for one bad one. */
export function castOff(division: Division, galley: Galley, pages: readonly PageCut[]): CastOff {
  const { isRagged, isLastRagged, pageWeight } = galley.format;
  // Of ragged pages only the very last can count, and then only for being squeezed.
  const counts = (i: number): boolean =>
    galley.endsPart && i === pages.length - 1 ? !isLastRagged : !isRagged;
  const justified = pages.filter((_, i) => counts(i));
  const pageCost =
    justified.reduce((sum, page) => sum + fillingCost(page.force), 0) +
    pages.reduce((sum, page) => sum + page.penalty, galley.blocks.at(-1)?.penalty ?? 0);
  const pageDemerits = pageWeight * pageCost;
  const demerits = lineDemerits(division) + pageDemerits;
  return { division, systems: systemCount(division), galley, pages, demerits, pageDemerits };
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
  return pages.map(({ from, to }) => galley.blocks.slice(from, to).flatMap((block) => block.rows));
}
