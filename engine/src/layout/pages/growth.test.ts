import { describe, expect, it } from 'vitest';
import { Interval, Profile } from '../../base/index.ts';
import { engraveText } from '../../testing.ts';
import { LineBreaker } from '../lines/line-breaker.ts';
import { PAGE_BREAKERS } from './breakers.ts';
import { PageFormat } from './page-format.ts';

type Variables = Record<string, number>;

/** Breaks bars of unlike widths, about four to a line and five lines to a page; gives its steps. */
function stepsOf(bars: number, breaker: string, variables: Variables, barsPerTurn = 10): number {
  const profile = new Profile();
  const cx = {
    profile,
    diagnostics: { warning: () => {} },
    counters: profile.counters,
    flag: () => false,
    use: () => () => ({}),
  };
  const values: Variables = { 'paper-height': 50, ...variables };
  const paper = {
    flag: () => false,
    named: () => undefined,
    get: (name: string) => values[name],
    number: (name: string, otherwise = 0) => values[name] ?? otherwise,
  };
  const none = { y: Interval.EMPTY };
  const heads = { on: () => ({ header: none, footer: none }) };
  const format = new PageFormat(cx as never, paper as never, heads as never);
  const allowed = (isAllowed: boolean) => ({
    permission: isAllowed ? 'allow' : undefined,
    penalty: 0,
  });
  const start = (bar: number) => 25 * bar + ((bar * bar) % 11);
  const height = new Interval(-9, 0);
  const score = new LineBreaker({
    cx,
    layout: paper,
    breaks: Array.from({ length: bars + 1 }, (_, rank) => ({
      rank,
      line: allowed(true),
      page: allowed(true),
      turn: allowed(rank % barsPerTurn === 0),
    })),
    fit: (from: number, to: number) => {
      const force = 100 / (start(to) - start(from)) - 1;
      return { force, isFitting: force > -0.35, slack: 0 };
    },
    height: () => ({ opening: height, body: height, staves: Interval.ZERO }),
    notes: () => ({ atFoot: 0, beside: 0 }),
  } as never);
  const plan = PAGE_BREAKERS.find(({ name }) => name === breaker)?.plan;
  const pages = plan?.(format, [{ kind: 'score', breaker: score }]).pages ?? [];
  expect(pages.at(-1)?.at(-1)).toMatchObject({ line: { to: bars } });
  expect(pages).toHaveLength(variables['page-count'] ?? pages.length);
  expect(pages.flat()).toHaveLength(variables['system-count'] ?? pages.flat().length);
  const { lineBreakSteps, pageBreakSteps, pageCandidates } = profile.counters;
  return lineBreakSteps + pageBreakSteps + pageCandidates;
}

const COUNTS: Record<string, (bars: number) => Variables> = {
  'more pages': (bars) => ({ 'page-count': bars / 12 }),
  'fewer pages': (bars) => ({ 'page-count': bars / 24 }),
  'system-count': (bars) => ({ 'system-count': bars / 3 }),
  'systems-per-page': () => ({ 'systems-per-page': 4 }),
  'both counts': (bars) => ({ 'systems-per-page': 4, 'page-count': bars / 12 }),
};

describe('four times the bars', () => {
  const growth = (work: (bars: number) => number, bars: number) => work(4 * bars) / work(bars);

  it.each(Object.keys(COUNTS))('cost at most five times the steps with %s', (name) => {
    const steps = (bars: number) => stepsOf(bars, 'ly:optimal-breaking', COUNTS[name](bars));
    expect(growth(steps, 960)).toBeLessThan(5);
  });

  it.each([1, 10])('cost at most five times the steps with a turn every %i bars', (every) => {
    const steps = (bars: number) => stepsOf(bars, 'ly:page-turn-breaking', {}, every);
    expect(growth(steps, 200)).toBeLessThan(5);
  });

  it('cost at most five times the estimates under spanners that last the whole piece', () => {
    const steps = (bars: number) =>
      engraveText(String.raw`\paper { page-breaking = #ly:minimal-breaking }
        { b'1\(\<\startTextSpan\sustainOn
        \repeat unfold ${bars / 2} { a'2\f\> b' c''1\p\< } b'1\)\!\stopTextSpan\sustainOff }`)
        .profile.counters.heightSteps;
    expect(growth(steps, 60)).toBeLessThan(5);
  });
});

describe('page turns', () => {
  it('cost less than five times the steps where ten times as many are allowed', () => {
    const steps = (every: number) =>
      stepsOf(400, 'ly:page-turn-breaking', { 'paper-height': 120 }, every);
    expect(steps(1) / steps(10)).toBeLessThan(5);
  });
});
