/** What is known before any shape is tried. Its `details` hold the weights that files may set. */
export interface Scene {
  readonly details: Readonly<Record<string, number>>;
}

/** What a rule must do to measure: a little arithmetic, a pass over the notes, or fit a curve. */
const EFFORTS = ['glance', 'pass', 'curve'] as const;

/** Something that a good shape does. A shape that does not is charged its fault times the weight. */
export interface Rule<Shape, In extends Scene> {
  /** One word, by which an account names it. */
  readonly name: string;
  /** The rule, as a musician would put it. */
  readonly says: string;
  /** An entry of the scene's `details`, or a number that no file can change. */
  readonly weight: (keyof In['details'] & string) | number;
  readonly effort: (typeof EFFORTS)[number];
  /** Whether any shape in this scene could break it. Without this, it is always measured. */
  readonly matters?: (scene: In) => boolean;
  /** The size of the fault: 0 if the rule is kept, and never less. */
  readonly measure: (shape: Shape, scene: In) => number;
}

/** The rules in the order in which they are tried: by effort, and then as they are written. */
export function ruleTable<Shape, In extends Scene>(
  rules: readonly Rule<Shape, In>[],
): readonly Rule<Shape, In>[] {
  return EFFORTS.flatMap((effort) => rules.filter((rule) => rule.effort === effort));
}
