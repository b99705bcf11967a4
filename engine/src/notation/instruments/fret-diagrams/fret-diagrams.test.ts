import { describe, expect, it } from 'vitest';
import { listFrom, printValue } from '../../../scheme/index.ts';
import { type Mark, marksOf, messagesOf, printedBy, textsOf } from '../../../testing.ts';
import { readStandard, readTerse } from './definitions.ts';
import { marking, readMarkings } from './markings.ts';
import { windowOf } from './window.ts';

function diagram(markup: string): Mark {
  return marksOf(`{ c''1^\\markup ${markup} }`, 'TextScript')[0];
}

describe('fret diagrams', () => {
  it('reads the terse form, with fingers and a barre', () => {
    const { markings, details } = readTerse('x;2-1-(;o;2-1-);');
    expect(printValue(markings)).toBe(
      '((place-fret 1 2 1) (barre 3 1 2) (open 2) (place-fret 3 2 1) (mute 4))',
    );
    expect(details).toEqual({ 'string-count': 4 });
  });

  it('reads the codes of the standard form', () => {
    const { markings, details, properties } = readStandard('s:2;w:4;c:3-1-5;4-x;2-6-2;');
    expect(printValue(markings)).toBe('((barre 3 1 5) (mute 4) (place-fret 2 6 2))');
    expect([details, properties]).toEqual([{ 'string-count': 4 }, { size: 2 }]);
  });

  it('names the first fret only of a shape up the neck', () => {
    expect(diagram('\\fret-diagram "3-4;"').text).toBeUndefined();
    expect(diagram('\\fret-diagram "3-7;2-8;"').text).toBe('vii');
  });

  it('adds nested overrides of the details together', () => {
    const outer = "\\override #'(fret-diagram-details (number-type . arabic))";
    const inner = "\\override #'(fret-diagram-details (dot-color . white))";
    expect(diagram(`${outer} ${inner} \\fret-diagram "3-7;"`).text).toBe('7');
  });

  it('warns of a marking that it cannot read', () => {
    const messages = messagesOf("\\markup \\fret-diagram-verbose #'((pluck 1))");
    expect(messages).toEqual(['not a marking of a fret diagram: (pluck 1)']);
  });

  it('moves a shape along the neck', () => {
    const printed = printedBy('#(display (offset-fret 3 "1-(;x;1-);"))');
    expect(printed).toBe('((place-fret 1 4) (barre 3 1 4) (mute 2) (place-fret 3 4))');
  });

  it('finds a stored chord in the octave above, and only once the file is included', () => {
    const boards = "\\new FretBoards \\chordmode { e'1:m }";
    const stored = textsOf(`\\include "predefined-guitar-fretboards.ly" ${boards}`, 'FretBoard');
    expect(stored[0].split(' ').toSorted().join('')).toBe('23OOOO');
    expect(textsOf(boards, 'FretBoard')[0]).toContain('X');
  });
});

describe('the window on the neck', () => {
  it.each([
    ['starts at the nut if the grip fits', [2, 4], 0, { first: 1, count: 4 }],
    ['else at the lowest finger', [3, 5], 0, { first: 3, count: 4 }],
    ['starts at a capo', [4], 2, { first: 2, count: 4 }],
    ['grows for a wide grip', [2, 7], 0, { first: 2, count: 6 }],
  ])('%s', (_rule, frets, capo, window) => {
    const entries = [marking('capo', capo), ...frets.map((fret) => marking('place-fret', 1, fret))];
    expect(windowOf(readMarkings(listFrom(entries), expect.unreachable), 4)).toEqual(window);
  });
});
