import {
  M,
  type Music,
  elementsOf,
  musicLength,
  musicStart,
  sequential,
  walkMusic,
} from '../../../music/index.ts';

export function isTimeless(piece: Music): boolean {
  return musicLength(piece).isZero && musicStart(piece).isZero;
}

function isGrace(piece: Music): boolean {
  return piece.name === 'GraceMusic';
}

function joined(pieces: readonly Music[]): Music[] {
  const result: Music[] = [];
  for (const piece of pieces) {
    const index = isGrace(piece) ? result.findLastIndex((each) => !isTimeless(each)) : -1;
    if (index < 0 || !isGrace(result[index])) result.push(piece);
    else {
      const run = [result[index], ...result.splice(index + 1), piece];
      const inner = run.flatMap((each) => (isGrace(each) ? (each.get(M.element) ?? []) : each));
      result[index].set(M.element, sequential(inner));
    }
  }
  return result;
}

/** Groups of grace notes that follow one another are one group, with the commands between them. */
export function joinGraceRuns(score: Music): void {
  walkMusic(score, (each) => {
    if (each.name !== 'SequentialMusic' || !elementsOf(each).some(isGrace)) return;
    each.set(M.elements, joined(elementsOf(each)));
  });
}
