import { describe, expect, it } from 'vitest';
import { contrastCost, lineCost, strainOf } from './rules.ts';

const strain = (force: number, line = {}, isFitting = true) =>
  strainOf({
    fit: { force, isFitting, slack: 10 * force },
    isRagged: false,
    isRaggedEnd: false,
    isUnbreakable: false,
    ...line,
  });

describe('the rules of a line', () => {
  it('refuse notes that run into each other', () => {
    expect(strain(-0.1, {}, false)).toBe(false);
  });

  it('take squeezing harder than stretching, and steeply so', () => {
    expect([strain(0.5), strain(-0.5), strain(-1)]).toEqual([0.5, -0.625, -3]);
  });

  it('judge a ragged line by the room that it leaves, and never squeeze it', () => {
    expect([0.5, -0.1].map((force) => strain(force, { isRagged: true }))).toEqual([5, false]);
  });

  it('let a ragged last line be short, and too long only if it cannot be broken', () => {
    expect([3, -0.1].map((force) => strain(force, { isRaggedEnd: true }))).toEqual([0, false]);
    expect(strain(-2, { isRaggedEnd: true, isUnbreakable: true }, false)).toBe(0);
  });

  it('prefer two lines that are a little off to a bad one, and like lines to unlike', () => {
    expect(2 * lineCost(1, 0)).toBeLessThan(lineCost(2, 0));
    expect(lineCost(1, -5)).toBe(-4);
    expect(contrastCost(0.5, 0.5)).toBeLessThan(contrastCost(-0.5, 0.5));
  });
});
