import { table } from '../builders.ts';
import type { Bar, Ending } from '../model.ts';
import { type Element, numberIn, within } from './element.ts';
import type { Reading } from './reading.ts';

const STYLES = table({
  dotted: ';',
  dashed: '!',
  heavy: '.',
  'light-light': '||',
  'light-heavy': '|.',
  'heavy-light': '.|',
  'heavy-heavy': '..',
  tick: "'",
  short: ',',
  none: '',
});
const MOST_PASSES = 99;

function endingOf(element: Element): Ending {
  const numbers = element.get('number').match(/\d+/gu) ?? [];
  return {
    numbers: numbers.flatMap((text) => within(Number(text), 1, MOST_PASSES) ?? []),
    text: /^[\d\s.,–-]*$/u.test(element.text) ? undefined : element.text,
  };
}

export function readBarLine(element: Element, reading: Reading): void {
  const { bars, bar, clock } = reading;
  const style = STYLES.get(element.textOf('bar-style'));
  const repeat = element.child('repeat');
  const isForward = repeat?.get('direction') === 'forward';
  for (const kind of ['segno', 'coda'] as const) if (element.child(kind)) reading.add({ kind }, 0);
  if (element.get('location') === 'middle') {
    const sign = repeat ? (isForward ? '.|:' : ':|.') : (style ?? '|');
    return reading.add({ kind: 'bar-line', style: sign }, 0);
  }
  const isLeft = element.get('location') === 'left';
  const before: Bar | undefined = bars[isLeft ? bar - 1 : bar];
  const ending = element.child('ending');
  if (ending?.get('type') === 'start') bars[bar].startsEnding ??= endingOf(ending);
  else if (ending && before) before.stopsEnding = true;
  if (before) {
    if (element.child('fermata')) before.hasFermata = true;
    if (!repeat) before.barLine ??= style;
    else if (!isForward)
      before.endsRepeat ??= within(numberIn(repeat.get('times')), 1, MOST_PASSES) ?? 2;
  }
  if (isForward && (isLeft || clock.now.isZero)) bars[bar].startsRepeat = true;
  else if (isForward) reading.repeatFrom = bar + 1;
}
