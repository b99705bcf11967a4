import { type Notation, SimpleIterator, findOrCreate } from '../../../interpret/index.ts';
import { Moment } from '../../../music/index.ts';
import { BarCheckIterator, opensOwnTime } from './bar-checks.ts';
import { measureLengthOf } from './timing-translator.ts';
import { C, M } from './words.ts';

/** `\partial`. Within a piece it waits for the moment's end, so that the bar before is finished. */
class PartialIterator extends SimpleIterator {
  protected override play(): void {
    const timing = findOrCreate(this.context, { type: 'Timing', id: '' });
    const length = this.music.get(M.duration)?.length.main;
    if (!timing || !length) return;
    const { now, interpretation } = timing;
    interpretation.afterMusic(() => {
      if (measureLengthOf(timing).isFinite) return;
      const problem = 'cannot calculate a finite measurePosition from an infinite measureLength';
      timing.cx.diagnostics.warning(problem, this.music.origin);
    });
    if (now.main.sign <= 0 || opensOwnTime(timing)) {
      timing.set(C.measurePosition, new Moment(length.negated(), now.grace));
      timing.set(C.measureStartNow, undefined);
      return;
    }
    timing.set(C.partialBusy, true);
    interpretation.visit(new Moment(now.main.plus(length)));
    interpretation.afterTimestep(() => {
      const position = measureLengthOf(timing).minus(length);
      if (position.isFinite) timing.set(C.measurePosition, new Moment(position, now.grace));
      timing.unset(C.partialBusy);
    });
  }
}

export const TIMING_ITERATORS: Notation['iterators'] = {
  PartialSet: (music) => new PartialIterator(music),
  BarCheck: (music) => new BarCheckIterator(music),
  BarCheckEvent: (music) => new BarCheckIterator(music),
};
