import { describe, expect, it } from 'vitest';
import { engraveText, marksOf, messagesOf } from '../../testing.ts';

const bars = (count: number): string => `\\repeat unfold ${count} { g'4 a' b' c'' }`;

function systemsByPage(paper: string, music: string): number[] {
  const { signature } = engraveText(`\\paper { #(set-paper-size "a6") ${paper} } { ${music} }`);
  return signature?.pages.map((page) => page.systems.length) ?? [];
}

describe('page breaking', () => {
  it('obeys forced breaks', () => {
    expect(systemsByPage('', "b'1 \\pageBreak b'1 \\break b'1")).toEqual([1, 2]);
  });

  it('adds or saves lines to meet a page count', () => {
    expect(systemsByPage('', bars(6))).toHaveLength(1);
    expect(systemsByPage('page-count = 3', bars(6))).toHaveLength(3);
  });

  it('keeps within the limits on systems', () => {
    expect(new Set(systemsByPage('systems-per-page = 3', bars(20)))).toEqual(new Set([3]));
    expect(Math.max(...systemsByPage('max-systems-per-page = 2', bars(20)))).toBe(2);
    expect(systemsByPage('min-systems-per-page = 5', bars(6))).toEqual([5]);
  });

  it('adds no blank pages to a page count that systems-per-page cannot meet', () => {
    expect(systemsByPage('systems-per-page = 3 page-count = 4', bars(5))).not.toContain(0);
  });

  it('sets a score in the stated number of systems', () => {
    expect(systemsByPage('system-count = 4', bars(5))).toEqual([4]);
  });

  it('turns a page only where that is allowed', () => {
    const paper = '\\paper { #(set-paper-size "a7") page-breaking = #ly:page-turn-breaking }';
    const heads = marksOf(`${paper} { ${bars(5)} \\allowPageTurn ${bars(20)} }`, 'NoteHead');
    expect(heads.filter(({ page }) => page === 0)).toHaveLength(5 * 4);
  });

  it('saves a line to be rid of a nearly empty page', () => {
    const paper = 'paper-height = 60 ragged-last-bottom = ##f';
    const [full, rest] = systemsByPage(`${paper} page-breaking = #ly:minimal-breaking`, bars(14));
    expect(rest).toBe(1);
    expect(systemsByPage(paper, bars(14))).toEqual([full]);
  });

  it('leaves a right-hand page blank only where that is cheap', () => {
    const pages = (penalty: number): number[] =>
      systemsByPage(
        `page-breaking = #ly:page-turn-breaking first-page-number = 2 blank-page-penalty = ${penalty}`,
        `${bars(14)} \\pageTurn ${bars(2)}`,
      );
    expect(pages(0)[1]).toBe(0);
    expect(pages(1000)[1]).toBeGreaterThan(0);
  });

  it('lets a procedure of the file hand over to a built-in breaker, and warns of any other', () => {
    const own = (body: string): string => `page-breaking = #(lambda (book) ${body})`;
    const counted = "(ly:output-def-set-variable! (ly:paper-book-paper book) 'systems-per-page 1)";
    const music = "b'1 \\break b'1";
    expect(systemsByPage(own(`${counted} (ly:optimal-breaking book)`), music)).toEqual([1, 1]);
    expect(systemsByPage(own(`${counted} (ly:one-page-breaking book)`), music)).toEqual([2]);
    for (const body of ["'()", '(reverse (ly:optimal-breaking book))']) {
      expect(messagesOf(`\\paper { ${own(body)} } { b'1 }`)).toEqual([
        expect.stringContaining('a page-breaking procedure'),
      ]);
    }
  });

  it('does work in proportion to the length of the score', () => {
    const work = (systems: number): number => {
      const source = `{ \\repeat unfold ${systems} { b'1 \\break } }`;
      return engraveText(source).profile.counters.pageCandidates;
    };
    expect(work(400) / work(100)).toBeLessThan(4.5);
  });

  it('cuts a single page to the height of the music', () => {
    const height = (systems: number): number => {
      const source = `\\paper { page-breaking = #ly:one-page-breaking } { \\repeat unfold ${systems} { b'1 \\break } }`;
      return engraveText(source).signature?.pages[0].size[1] ?? NaN;
    };
    expect(height(30) - height(20)).toBeCloseTo(10 * 12);
  });
});
