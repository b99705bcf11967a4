import { Interval, LEFT, X, Y } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Callback,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  O,
  P,
  StreamEvent,
  callback,
  defineEngraver,
  defineGrob,
  pureCallback,
  stencilHeight,
  stencilWidth,
} from '../../../interpret/index.ts';
import { verticalSkylinesFromStencil } from '../../../layout/index.ts';
import { type Key, M } from '../../../music/index.ts';
import { balloonExtent, hostOf, keepOnePiece, printBalloon } from '../../parts/footnotes/index.ts';

function fromEvent<Value>(key: Key<Value>): Callback<Value> {
  return pureCallback(`balloon-interface::calc-${key.name}`, key, (grob) => grob.event?.get(key));
}

function fromHost<Value>(key: Key<Value>): Callback<Value> {
  return new Callback(`balloon-interface::inherit-${key.name}`, key, (grob) =>
    hostOf(grob)?.get(key),
  );
}

/** The host with the text beyond it, as far as the host's own height can be foreseen. */
function estimatedHeight(balloon: Grob, start: number, end: number): Interval {
  const host = hostOf(balloon);
  const frame = host?.pureHeight(host, start, end) ?? Interval.EMPTY;
  const rise = balloon.pure(P.YOffset, start, end) ?? 0;
  return frame.isEmpty ? frame : balloonExtent(balloon, Y, frame, rise);
}

export const BALLOON_TEXT: GrobType = defineGrob({
  name: 'BalloonText',
  description: 'A frame round a grob, with a line to a text that explains it.',
  kind: 'sticky',
  interfaces: [
    'accidental-switch-interface',
    'balloon-interface',
    'font-interface',
    'sticky-grob-interface',
    'text-interface',
  ],
  defaults: () => ({
    afterLineBreaking: keepOnePiece,
    annotationBalloon: true,
    annotationLine: true,
    breakVisibility: fromHost(P.breakVisibility),
    crossStaff: fromHost(P.crossStaff),
    extraSpacingWidth: Interval.EMPTY,
    spannerPlacement: LEFT,
    stencil: printBalloon,
    text: fromEvent(M.text),
    thickness: 1,
    verticalSkylines: verticalSkylinesFromStencil,
    XExtent: callback('ly:balloon-interface::width', P.XExtent, widthOf),
    XOffset: fromEvent(M.XOffset),
    YExtent: callback(
      'ly:balloon-interface::height',
      P.YExtent,
      stencilHeight.compute,
      estimatedHeight,
    ),
    YOffset: fromEvent(M.YOffset),
  }),
});

/** Spacing asks for this early, when the height of a host such as a stem must not yet be fixed. */
function widthOf(balloon: Grob): Interval | undefined {
  const host = hostOf(balloon);
  if (balloon.isSpanner || !host) return stencilWidth.compute(balloon);
  return balloonExtent(balloon, X, host.extentOrPoint(host, X), balloon.offset(X));
}

class BalloonEngraver extends Engraver {
  private events: StreamEvent[] = [];

  override listeners(): Listeners {
    return { 'annotate-output-event': (event) => void this.events.push(event) };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'grob-interface': (host) => {
        const named = this.events.filter((event) => event.get(M.symbol) === host.name);
        const attached = host.cause instanceof StreamEvent ? host.cause.articulations : [];
        for (const event of [...named, ...attached]) {
          if (event.is('annotate-output-event')) this.annotate(host, event);
        }
      },
    };
  }

  override stopTimestep(): void {
    this.events = [];
  }

  private annotate(host: Grob, event: StreamEvent): void {
    const balloon = this.makeSticky(BALLOON_TEXT, host);
    balloon.cause = event;
    balloon.set(O.stickyHost, host);
  }
}

export const BALLOON_ENGRAVER: EngraverType = defineEngraver(
  'Balloon_engraver',
  'Makes the balloons of `\\balloonText` and `\\balloonGrobText`.',
  BalloonEngraver,
);
