// Gathers the cases that changed in the same way, so that the odd one stands out.
import {
  type CaseResult,
  describeTrait,
  type RunResult,
  STATUSES,
  type Trait,
} from '../../../reports/src/index.ts';
import { byText, groupBy } from '../grouping.ts';

const MAX_NAMED_TRAITS = 3;

export function summarise(traits: readonly Trait[]): string {
  const named = traits.slice(0, MAX_NAMED_TRAITS).map(describeTrait).join('; ');
  const rest = traits.length - MAX_NAMED_TRAITS;
  return rest > 0 ? `${named}; and ${rest} more` : named;
}

function traitsOf({ explanation }: CaseResult): Trait[] {
  return (explanation?.traits ?? []).toSorted((a, b) => byText(a.phrase, b.phrase));
}

function mergedTraits(cases: CaseResult[]): Trait[] {
  const merged = [...groupBy(cases.flatMap(traitsOf), ({ phrase }) => phrase)].map(
    ([phrase, alike]): Trait => {
      const ends = alike.flatMap(({ range }) => range ?? []).toSorted((a, b) => a - b);
      const count = alike.reduce((sum, trait) => sum + trait.count, 0);
      return {
        phrase,
        count,
        range: ends.length > 0 ? [ends[0], ends[ends.length - 1]] : undefined,
      };
    },
  );
  return merged.toSorted((a, b) => b.count - a.count);
}

/** Where most cases agree in their amounts too, those that do not are set apart. */
function splitByAmount(cases: CaseResult[]): CaseResult[][] {
  const alike = [...groupBy(cases, (entry) => traitsOf(entry).map(describeTrait).join()).values()];
  const [most, ...others] = alike.toSorted((a, b) => b.length - a.length);
  return others.length > 0 && most.length > cases.length / 2 ? [most, others.flat()] : [cases];
}

function differingPixels({ pages }: CaseResult): number {
  return pages.reduce((sum, page) => sum + (page.differingPixels ?? 0), 0);
}

function worstFirst(a: CaseResult, b: CaseResult): number {
  return (
    STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) ||
    (b.explanation?.distance ?? 0) - (a.explanation?.distance ?? 0) ||
    differingPixels(b) - differingPixels(a) ||
    byText(a.id, b.id)
  );
}

/** The cases worst first, each changed one in its group; the largest group first. */
export function rankAndGroup(unsorted: readonly CaseResult[]): Pick<RunResult, 'cases' | 'groups'> {
  const cases = unsorted.toSorted(worstFirst);
  const changed = cases.filter(
    ({ status, explanation, flaky }) => status === 'changed' && explanation && !flaky,
  );
  const byPhrases = groupBy(changed, (entry) =>
    traitsOf(entry)
      .map(({ phrase }) => phrase)
      .join(),
  );
  const groups = [...byPhrases.values()]
    .flatMap(splitByAmount)
    .toSorted((a, b) => b.length - a.length);
  const numbers = new Map(
    groups.flatMap((members, group) => members.map((entry) => [entry, group] as const)),
  );
  return {
    groups: groups.map((members) => ({
      title: summarise(mergedTraits(members)),
      size: members.length,
    })),
    cases: cases.map((entry) => ({ ...entry, group: numbers.get(entry) })),
  };
}
