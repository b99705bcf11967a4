// A page that is opened from a file may read no other file, but it may learn a picture's size. So
// each run leaves an empty picture whose size stands for its time, and an open page watches that.

export const STAMP = 'run.svg';

/** Coprime, so that two times agree in both only if they are 70 minutes apart, to the millisecond. */
const PERIODS = [2048, 2047];

export function stampSize(startedAt: string): number[] {
  return PERIODS.map((period) => 1 + (Date.parse(startedAt) % period));
}

export function runStamp(startedAt: string): string {
  const [width, height] = stampSize(startedAt);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>\n`;
}

/** The status with which the server refuses to approve a stale run: "Precondition Failed". */
export const STALE_RUN = 412;
