import { hashOf } from '../store/files.ts';

/** The modulus and multiplier of the Park-Miller generator. */
const [MODULUS, MULTIPLIER] = [2 ** 31 - 1, 48_271];

/** Chance that a seed decides. */
export class Dice {
  private state: number;

  /** Hashed, as near seeds would otherwise begin alike. */
  constructor(...seed: (string | number)[]) {
    this.state = 1 + (Number.parseInt(hashOf(seed.join(' ')).slice(0, 8), 16) % (MODULUS - 1));
  }

  /** A whole number from `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  chance(share: number): boolean {
    return this.fraction() < share;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const keyed = items.map((item) => ({ item, key: this.fraction() }));
    return keyed.toSorted((a, b) => a.key - b.key).map(({ item }) => item);
  }

  private fraction(): number {
    this.state = (this.state * MULTIPLIER) % MODULUS;
    return this.state / MODULUS;
  }
}
