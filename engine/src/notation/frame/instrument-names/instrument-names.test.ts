import { describe, expect, it } from 'vitest';
import { marksOf, textsOf } from '../../../testing.ts';

describe('instrument names', () => {
  it('uses the long name on the first system only', () => {
    const source =
      '\\new Staff \\with { instrumentName = "Oboe" shortInstrumentName = "Ob." } { c1 \\break c1 \\break c1 }';
    expect(textsOf(source, 'InstrumentName')).toEqual(['Oboe', 'Ob.', 'Ob.']);
  });

  it('sets a group’s name once, left of its brace and level with its middle', () => {
    const source = '\\new PianoStaff \\with { instrumentName = "Harp" } << { c1 } { c1 } >>';
    const [name, ...others] = marksOf(source, 'InstrumentName');
    const [brace] = marksOf(source, 'SystemStartBrace');
    expect(others).toEqual([]);
    expect(name.right).toBeLessThan(brace.left);
    expect(name.top + name.bottom).toBeCloseTo(brace.top + brace.bottom, 1);
  });
});
