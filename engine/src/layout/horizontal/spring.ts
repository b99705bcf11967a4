/** What a merged spring keeps beyond its least length, in staff spaces. */
const MERGE_HEADROOM = 0.3;

/** The room between two columns. A force of 1 adds `stretch`, and one of -1 takes `shrink`. */
export class Spring {
  constructor(
    readonly ideal: number,
    readonly least: number,
    readonly stretch: number = ideal,
    readonly shrink: number = Math.max(0, ideal - least),
  ) {}

  /** The compromise between what several voices or staves wish for. */
  static merge(springs: readonly Spring[]): Spring {
    let ideal = 0;
    let least = 0;
    let stretch = 0;
    let stiffness = 0;
    for (const spring of springs) {
      ideal += spring.ideal;
      least = Math.max(least, spring.least);
      stretch += spring.stretch;
      stiffness += 1 / spring.shrink;
    }
    const count = springs.length;
    const mean = Math.max(least + MERGE_HEADROOM, ideal / count);
    return new Spring(mean, least, stretch / count, count / stiffness);
  }

  /** Its length when it is pressed as far as it goes. */
  get shortest(): number {
    return this.shrink > 0 ? this.least : Math.max(this.least, this.ideal);
  }

  /** With other lengths and the same strengths. */
  resized(ideal: number, least: number): Spring {
    return new Spring(ideal, least, this.stretch, this.shrink);
  }

  scaled(factor: number): Spring {
    return new Spring(Math.max(this.least, this.ideal * factor), this.least, this.stretch * factor);
  }
}
