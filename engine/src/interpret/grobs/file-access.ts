import { type Compilation, Slot, spoil } from '../../base/index.ts';

/** Whether the file's own procedures are given grobs, which they might keep or reach out from. */
export const FILE_SEES_GROBS: Slot<{ isTrue: boolean }> = new Slot(
  () => ({ isTrue: false }),
  'scratch',
);

export function showGrobsToFile(cx: Compilation): void {
  spoil(cx);
  cx.use(FILE_SEES_GROBS).isTrue = true;
}
