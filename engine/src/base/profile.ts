import { SKYLINE_WORK } from './skyline-work.ts';

/** Exact counts of work. They are the same on every run, so the farm can gate on them. */
export class Counters {
  grobs: number = 0;
  /** The copies of grobs that systems are finished from. */
  systemGrobs: number = 0;
  /** Lines that were drafted once more, because a system asked for a piece on them. */
  draftedLines: number = 0;
  /** Scores whose systems were all made at once, because the file's procedures see their grobs. */
  scoresInOrder: number = 0;
  /** Scores and systems that an edition took over from an earlier text. */
  keptScores: number = 0;
  keptSystems: number = 0;
  /** Times that a page was painted in some format. */
  paintedPages: number = 0;
  /** Scores and systems that other threads laid out, and pages that one painted or compressed. */
  sharedScores: number = 0;
  sharedSystems: number = 0;
  sharedPages: number = 0;
  propertyEvaluations: number = 0;
  schemeSteps: number = 0;
  timeSteps: number = 0;
  /** Steps of engravers that were awake. */
  engraverSteps: number = 0;
  /** Times that a grob was offered to an engraver. */
  acknowledgements: number = 0;
  /** Pairs of columns whose outlines were held against each other. */
  columnPairs: number = 0;
  springSolves: number = 0;
  /** Springs that were summed while lines were solved. */
  springSteps: number = 0;
  breakCandidates: number = 0;
  /** Partial breakings into lines that were looked at or continued. */
  lineBreakSteps: number = 0;
  /** Bars, and the columns under spanners, that were gone through to estimate heights. */
  heightSteps: number = 0;
  pageCandidates: number = 0;
  /** Systems and texts that were gone through in trying pages. */
  pageBreakSteps: number = 0;
  /** Grobs that a beam, or a grob outside the staff, was checked against. */
  obstacleTests: number = 0;
  /** Pieces of skylines that were gone through to build, move or meet them. */
  skylineSteps: number = 0;
  /** Slurs and ties for which a curve was fitted. */
  shapeCandidates: number = 0;
  /** Times that a rule measured a beam, a slur or a tie. */
  ruleMeasures: number = 0;
}

export type Stage =
  /** Reading the file, and running its Scheme and its music functions. */
  | 'parsing'
  /** Setting titles and the texts between scores. */
  | 'markup'
  /** Playing music to engravers or performers. */
  | 'interpreting'
  /** Finding springs and rods, and the widths that they need. */
  | 'spacing'
  /** Choosing breaks, and placing the columns of the chosen lines. */
  | 'line breaking'
  /** Estimating the heights of the lines that page breaking tries. */
  | 'height estimating'
  /** Choosing the pages, with their headers and footers. */
  | 'page breaking'
  /** Copying and linking the grobs of each system. */
  | 'system making'
  /** Shaping beams, slurs and all else on a staff, as far as its skylines need them. */
  | 'shaping'
  /** Spreading systems and staves over each page. */
  | 'page spacing'
  /** Gathering ink, and shaping what had to wait for the places of the staves. */
  | 'drawing'
  /** Finding what an edition can take over from its earlier texts. */
  | 'comparing'
  /** Waiting for another thread, and reading its answers. */
  | 'waiting'
  /** Writing files and signatures. */
  | 'output';

/** How good the chosen breaks are, so that a faster but worse breaker is seen. */
export class BreakQuality {
  /** Of the lines. */
  demerits: number = 0;
  pageDemerits: number = 0;
  /** The force that stretches (positive) or compresses each line. */
  lineForces: number[] = [];
  /** The bar in which each line starts. */
  lineBars: number[] = [];
  pages: number = 0;
}

export class Profile {
  readonly counters: Counters = new Counters();
  readonly quality: BreakQuality = new BreakQuality();
  /** Milliseconds in each stage, not counting the stages called from within it. */
  readonly stages: Partial<Record<Stage, number>> = {};
  private current: Stage | undefined;
  private since = 0;

  time<T>(stage: Stage, work: () => T): T {
    const outer = this.switchTo(stage);
    try {
      return work();
    } finally {
      this.switchTo(outer);
    }
  }

  private switchTo(stage: Stage | undefined): Stage | undefined {
    const now = performance.now();
    const left = this.current;
    if (left) this.stages[left] = (this.stages[left] ?? 0) + now - this.since;
    if (left) this.counters.skylineSteps += SKYLINE_WORK.steps;
    SKYLINE_WORK.steps = 0;
    this.current = stage;
    this.since = now;
    return left;
  }
}
