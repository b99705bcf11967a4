import { describe, expect, it } from 'vitest';
import { Rational } from '../../../base/index.ts';
import { marksOf } from '../../../testing.ts';
import { roomFor, winnerOf } from './durations.ts';

/** From each head of the top staff to the next. */
function steps(source) {
  const heads = marksOf(`\\paper { ragged-right = ##t } ${source}`, 'NoteHead');
  const top = Math.min(...heads.map((head) => head.top));
  const own = heads.filter((head) => head.top < top + 1);
  return own.slice(1).map((head, i) => head.left - own[i].left);
}

describe('the room of a duration', () => {
  const scale = { pace: 1 / 8, paceSteps: 2, increment: 1.2 };

  it('grows by an increment for each doubling', () => {
    expect([1 / 8, 1 / 4, 1].map((each) => roomFor(each, scale))).toEqual(
      [2.4, 3.6, 6].map((room) => expect.closeTo(room)),
    );
  });

  it('never falls by more than one below that of the pace', () => {
    expect(roomFor(1 / 16, scale)).toBeCloseTo(1.8);
    expect(roomFor(1 / 1024, scale)).toBeGreaterThan(1.2);
  });

  it('is shared by time among the steps within the quickest note', () => {
    const [first, second] = steps(
      "<< \\new Staff { f'4 f' f' f' } \\new Staff { s8 f'4 s8 s2 } >>",
    );
    expect(first).toBeCloseTo(second, 0);
  });
});

it.each([
  [[4, 8, 4], 4],
  [[4, 8, 8, 4, 16], 8],
  [[2, 16, 2, 8, 8, 2], 2],
])('of bars whose shortest notes are %j, the pace is %s', (values, pace) => {
  expect(winnerOf(values.map((value) => Rational.of(1, value)))).toEqual(Rational.of(1, pace));
});

it('sets a note that has its bar to itself further from the bar line', () => {
  const step = (setting) => steps(`{ ${setting} f'1 f'1 }`)[0];
  const none = '\\override Score.NonMusicalPaperColumn.full-measure-extra-space = 0';
  expect(step('') - step(none)).toBeCloseTo(1);
});

describe('a clef among the notes of another staff', () => {
  const unevenness = (setting) => {
    const all = steps(`<< \\new Staff { ${setting} \\repeat unfold 8 f'8 }
      \\new Staff { f'2 \\clef bass f2 } >>`);
    return Math.max(...all) - Math.min(...all);
  };

  it('floats, and leaves them even', () => expect(unevenness('')).toBeLessThan(0.3));

  it('pushes them apart if it is held fast', () => {
    const held = '\\override Score.NonMusicalPaperColumn.allow-loose-spacing = ##f';
    expect(unevenness(held)).toBeGreaterThan(0.5);
  });
});
