// Gathers the cases that fared in the same way, so that the odd one stands out, and ranks them by
// what a musician would notice.
import {
  type CaseResult,
  describeTrait,
  type Group,
  GROUP_KINDS,
  type GroupKind,
  type Rank,
  RANKS,
  type RunResult,
  STATUSES,
  type Trait,
} from '../../../reports/src/index.ts';
import { byText, groupBy } from '../grouping.ts';

const MAX_NAMED_TRAITS = 3;
/** Amounts are of another order when one is this many times the next, and by this many spaces. */
const LEAP = { ratio: 2, spaces: 0.1 };

const TITLES: Record<Exclude<GroupKind, 'changed'>, string> = {
  failed: 'failed',
  flaky: 'flaky, with other output in a second run',
  damaged: 'the baseline cannot be read',
  new: 'new, with no baseline yet',
  orphaned: 'a baseline with no case',
};

type Ranked = { rank?: Rank };

/** The most noticeable first. */
export function byRank(a: Ranked, b: Ranked): number {
  return RANKS.indexOf(a.rank ?? 'symbols') - RANKS.indexOf(b.rank ?? 'symbols');
}

function greatest({ range }: Trait): number {
  return range?.[1] ?? 0;
}

export function byNotice(a: Trait, b: Trait): number {
  return (
    byRank(a, b) || greatest(b) - greatest(a) || b.count - a.count || byText(a.phrase, b.phrase)
  );
}

/** The first of each rank is named before the second of any. */
export function summarise(traits: readonly Trait[]): string {
  const firsts = [...groupBy(traits, ({ rank }) => rank).values()].map(([first]) => first);
  const chosen = [...new Set([...firsts, ...traits])].slice(0, MAX_NAMED_TRAITS);
  const named = traits
    .filter((trait) => chosen.includes(trait))
    .map(describeTrait)
    .join('; ');
  const rest = traits.length - MAX_NAMED_TRAITS;
  return rest > 0 ? `${named}; and ${rest} more` : named;
}

function traitsOf({ explanation }: CaseResult): Trait[] {
  return (explanation?.traits ?? []).toSorted((a, b) => byText(a.phrase, b.phrase));
}

function measure(traits: readonly Trait[]): Pick<Group, 'rank' | 'amount'> {
  const areDistances = traits.length > 0 && traits.every(({ rank }) => rank === 'distance');
  return {
    rank: traits.toSorted(byRank)[0]?.rank,
    amount: areDistances ? Math.max(...traits.map(greatest)) : undefined,
  };
}

/** The cases of a group have the same phrases and variants. */
function mergedTraits(cases: CaseResult[]): Trait[] {
  const merged = [...groupBy(cases.flatMap(traitsOf), ({ phrase }) => phrase).values()].map(
    (alike): Trait => {
      const ends = alike.flatMap(({ range }) => range ?? []).toSorted((a, b) => a - b);
      return {
        ...alike.toSorted(byRank)[0],
        count: alike.reduce((sum, trait) => sum + trait.count, 0),
        range: ends.length > 0 ? [ends[0], ends[ends.length - 1]] : undefined,
      };
    },
  );
  return merged.toSorted(byNotice);
}

/** Where most cases agree in their amounts too, those that do not are set apart. */
function splitOffMost(cases: CaseResult[]): CaseResult[][] {
  const alike = [...groupBy(cases, (entry) => traitsOf(entry).map(describeTrait).join()).values()];
  const [most, ...others] = alike.toSorted((a, b) => b.length - a.length);
  const isMost = most.length > 1 && most.length >= cases.length / 2;
  return others.length > 0 && isMost ? [most, others.flat()] : [cases];
}

/** Cuts a group wherever the greatest amount of one of its traits leaps. */
function splitAtLeaps(cases: CaseResult[]): CaseResult[][] {
  const rows = cases.map((entry) => ({ entry, amounts: traitsOf(entry).map(greatest) }));
  for (const trait of rows[0].amounts.keys()) {
    const sorted = rows.toSorted((a, b) => a.amounts[trait] - b.amounts[trait]);
    const leap = sorted.findLastIndex(({ amounts }, index) => {
      const [amount, below] = [amounts[trait], sorted[index - 1]?.amounts[trait] ?? Infinity];
      return amount >= below * LEAP.ratio && amount - below >= LEAP.spaces;
    });
    if (leap < 0) continue;
    const entries = sorted.map(({ entry }) => entry);
    return [entries.slice(0, leap), entries.slice(leap)].flatMap(splitAtLeaps);
  }
  return [cases];
}

function kindOf({ status, flaky, explanation }: CaseResult): GroupKind | undefined {
  if (status === 'passed') return undefined;
  if (flaky && status !== 'failed') return 'flaky';
  return status === 'changed' && !explanation ? 'damaged' : status;
}

function alikeChanges(cases: CaseResult[]): CaseResult[][] {
  const keyOf = (entry: CaseResult): string =>
    JSON.stringify(traitsOf(entry).map(({ phrase, variants }) => [phrase, variants]));
  return [...groupBy(cases, keyOf).values()].flatMap(splitOffMost).flatMap(splitAtLeaps);
}

function gather(kind: GroupKind, cases: CaseResult[]): [Group, CaseResult[]][] {
  if (kind !== 'changed') return [[{ title: TITLES[kind], size: cases.length, kind }, cases]];
  return alikeChanges(cases)
    .map((members) => ({ members, traits: mergedTraits(members) }))
    .toSorted(
      (a, b) =>
        byWorst(a.traits, b.traits) ||
        b.members.length - a.members.length ||
        byText(a.members[0].id, b.members[0].id),
    )
    .map(({ members, traits }) => [
      { title: summarise(traits), size: members.length, kind, ...measure(traits) },
      members,
    ]);
}

/** By the most noticeable trait of each: its rank and, for a distance, its size. */
function byWorst([a]: readonly Trait[], [b]: readonly Trait[]): number {
  return a?.rank && b?.rank ? byRank(a, b) || greatest(b) - greatest(a) : 0;
}

function differingPixels({ pages }: CaseResult): number {
  return pages.reduce((sum, page) => sum + (page.differingPixels ?? 0), 0);
}

function byDistance(a: CaseResult, b: CaseResult): number {
  return (b.explanation?.distance ?? 0) - (a.explanation?.distance ?? 0);
}

function byTraits(a: CaseResult, b: CaseResult): number {
  const [one, other] = [a, b].map(({ explanation }) => explanation?.traits ?? []);
  return Number(one.length > 0) - Number(other.length > 0) || byWorst(one, other);
}

/**
 * Cases and groups, the worst first. Changes between different engravers have no rank, as every
 * case has some of all kinds: there the share of marks that differ decides.
 */
export function rankAndGroup(unsorted: readonly CaseResult[]): Pick<RunResult, 'cases' | 'groups'> {
  const cases = unsorted.toSorted(
    (a, b) =>
      STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) ||
      byTraits(a, b) ||
      byDistance(a, b) ||
      differingPixels(b) - differingPixels(a) ||
      byText(a.id, b.id),
  );
  const byKind = groupBy(cases, kindOf);
  const groups = GROUP_KINDS.filter((kind) => byKind.has(kind)).flatMap((kind) =>
    gather(kind, byKind.get(kind) ?? []),
  );
  const numbers = new Map(
    groups.flatMap(([, members], group) => members.map((entry) => [entry, group] as const)),
  );
  return {
    groups: groups.map(([group]) => group),
    cases: cases.map((entry) => ({
      ...entry,
      ...measure(traitsOf(entry)),
      group: numbers.get(entry),
    })),
  };
}
