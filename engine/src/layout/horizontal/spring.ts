/** The law of a spring: it follows the force until it meets its least length. */
export function lengthUnder(force: number, ideal: number, least: number, give: number): number {
  return Math.max(least, ideal + force * give);
}

/** The length of a spring that is pressed as far as it goes. A rigid one stays as it is. */
export function pressedLength(ideal: number, least: number, shrink: number): number {
  return shrink > 0 ? least : Math.max(least, ideal);
}

/** The room between two columns. A force of 1 adds `stretch`, and one of -1 takes `shrink`. */
export class Spring {
  constructor(
    readonly ideal: number,
    readonly least: number,
    readonly stretch: number = ideal,
    readonly shrink: number = Math.max(0, ideal - least),
  ) {}

  get shortest(): number {
    return pressedLength(this.ideal, this.least, this.shrink);
  }

  /** With other lengths and the same strengths. */
  resized(ideal: number, least: number): Spring {
    return new Spring(ideal, least, this.stretch, this.shrink);
  }

  scaled(factor: number): Spring {
    return new Spring(Math.max(this.least, this.ideal * factor), this.least, this.stretch * factor);
  }
}
