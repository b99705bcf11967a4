/** What lies between two stops of a course: a line between breaks, or a page between blocks. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  /** Its demerits, whatever stands next to it. */
  readonly cost: number;
}

/** A row of numbered stops that is to be cut into pieces. */
export interface Course<Each extends Piece> {
  /** The pieces that can start at a stop, after so many others. One reaches the next stop. */
  piecesFrom(stop: number, before: number): readonly Each[];
  /** What a piece costs for following another, or for being the first. */
  joint?(previous: Each | undefined, piece: Each): number;
  /** Is told how many pieces were tried. */
  spend(steps: number): void;
}
