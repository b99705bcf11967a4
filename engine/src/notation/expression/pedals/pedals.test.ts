import { describe, expect, it } from 'vitest';
import { glyphsOf, marksOf } from '../../../testing.ts';

const CHANGE = "c'1\\sustainOn c'\\sustainOff\\sustainOn c'\\sustainOff";

describe('pedals', () => {
  it('spell a change as a release and a press', () => {
    expect(
      glyphsOf(`{ ${CHANGE} }`, 'SustainPedal').filter((name) => name === 'pedal.*'),
    ).toHaveLength(2);
  });

  it('have one sign and level brackets in the mixed style', () => {
    const source = `{ \\set Staff.pedalSustainStyle = #'mixed ${CHANGE} }`;
    const [first, second] = marksOf(source, 'PianoPedalBracket');
    expect(marksOf(source, 'SustainPedal')).toHaveLength(1);
    expect(second.bottom).toBeCloseTo(first.bottom);
  });
});
