import { C, type Context, FIRST_BAR } from '../../../interpret/index.ts';
import { Duration, type Music, music, musicLength } from '../../../music/index.ts';
import { doing, sendToVoice } from './repeat-signals.ts';
import { M } from './words.ts';

function durationsIn(part: Music): Duration[] {
  const own = part.get(M.duration);
  if (own) return [own];
  const element = part.get(M.element);
  return (element ? [element] : (part.get(M.elements) ?? [])).flatMap(durationsIn);
}

/** One slash for each beam of a figure in even notes; 0 for a figure of mixed notes. */
function slashCount(body: Music): number {
  const [first, ...others] = durationsIn(body);
  return first && others.every((each) => each.isEqual(first)) ? Math.max(first.log - 2, 1) : 0;
}

/** A repeat that opens the piece starts before any bar has been counted. */
function barOf(context: Context): number {
  return context.get(C.internalBarNumber) ?? FIRST_BAR;
}

/** How many measures the body filled, as it ends. They need not be of one length. */
function measuresIn(context: Context, body: Music, firstBar: number | undefined): number {
  if (firstBar !== undefined && isAtBarLine(context)) return barOf(context) - firstBar;
  return musicLength(body)
    .main.over(context.get(C.measureLength)?.main ?? 1)
    .toNumber();
}

function isAtBarLine(context: Context): boolean {
  return context.get(C.measurePosition)?.main.isZero ?? true;
}

/** The sign depends on whether the body fills one measure, two, or any other time. */
function announce(
  context: Context,
  repeat: Music,
  body: Music,
  count: number,
  measures: number,
): void {
  const length = musicLength(body);
  const eventClass =
    measures === 1 ? 'percent-event' : measures === 2 ? 'double-percent-event' : undefined;
  const detail = eventClass ? M.repeatCount.is(count) : M.slashCount.is(slashCount(body));
  sendToVoice(context, repeat, eventClass ?? 'repeat-slash-event', M.length.is(length), detail);
}

/** The body once, then a sign and a silence for each further time. */
export function percentPasses(repeat: Music): Music[] {
  const body = repeat.get(M.element);
  if (!body) return [];
  const silence = music('SkipMusic', M.duration.is(new Duration(0, 0, musicLength(body).main)));
  let firstBar: number | undefined;
  let measures: number | undefined;
  const opening = doing((context) => {
    firstBar = isAtBarLine(context) ? barOf(context) : undefined;
  });
  const signs = Array.from({ length: repeat.number(M.repeatCount) - 1 }, (_, i) => [
    doing((context) =>
      announce(context, repeat, body, i + 2, (measures ??= measuresIn(context, body, firstBar))),
    ),
    silence,
  ]);
  return [opening, body, ...signs.flat()];
}
