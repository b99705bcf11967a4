import { describe, expect, it } from 'vitest';
import { engraveText, textsOf } from '../../testing.ts';
import { formatNumber } from './page-numbers.ts';

function pageTexts(source: string): string[] {
  return engraveText(source).signature?.pages.map((page) => page.text) ?? [];
}

describe('page numbers', () => {
  it('can be roman', () => {
    expect(formatNumber('roman-upper', 1994)).toBe('MCMXCIV');
    expect(formatNumber('roman-ij-lower', 11)).toBe('xj');
    expect(formatNumber('roman-lower', 0)).toBe('0');
  });

  it('run on through book parts, and are left off the first page', () => {
    expect(pageTexts("\\bookpart { { b'1 \\pageBreak b'1 } } \\bookpart { { b'1 } }")).toEqual([
      '',
      '2',
      '3',
    ]);
  });

  it('reach references that come before their labels', () => {
    const source =
      '\\markup \\page-ref #\'end "0" "?" \\pageBreak { b\'1 \\pageBreak \\label #\'end b\'1 }';
    expect(pageTexts(source)[0]).toBe('3');
  });
});

describe('titles', () => {
  it('show the copyright first and the tagline last', () => {
    const source = '\\header { copyright = "Ours" tagline = "Fin" } { b\'1 \\pageBreak b\'1 }';
    expect(pageTexts(source)).toEqual(['Ours', '2 Fin']);
  });

  it('name Burin in the default tagline', () => {
    expect(engraveText("{ b'1 }", { settings: '' }).signature?.pages[0].text).toContain('Burin');
  });
});

describe('footnotes', () => {
  const note = '\\footnote #\'(1 . 1) "Note" b\'1';
  const music = `{ ${note} ${note} \\pageBreak ${note} }`;

  it('are numbered by the page, or right through', () => {
    expect(textsOf(music, 'Footnote')).toEqual(['1', '2', '1']);
    expect(textsOf(`\\paper { reset-footnotes-on-new-page = ##f } ${music}`, 'Footnote')).toEqual([
      '1',
      '2',
      '3',
    ]);
  });

  it('stand on the page of their marks', () => {
    expect(pageTexts(music).map((text) => text.split('Note').length - 1)).toEqual([2, 1]);
  });
});
