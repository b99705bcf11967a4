import type { Context, StreamEvent } from '../../../interpret/index.ts';
import { M, type Pitch, pitchListType } from '../../../music/index.ts';
import { T, as } from '../../../scheme/index.ts';
import { C } from './words.ts';

/** A note with the string and the finger that the input asks for. */
export interface FretRequest {
  readonly note: StreamEvent;
  readonly string: number | undefined;
  readonly finger: number | undefined;
}

/** Where a note is played. Strings count from 1, and fret 0 is the open string. */
export interface Stop {
  readonly string: number;
  readonly fret: number;
  readonly finger: number | undefined;
}

/** In frets: how far one hand reaches, unless `maximumFretStretch` says otherwise. */
const USUAL_STRETCH = 4;

/** The left hand while one chord is laid out. */
class Hand {
  private readonly tuning: readonly Pitch[];

  private readonly stops: Stop[] = [];

  constructor(
    private readonly context: Context,
    private readonly canBend: boolean,
  ) {
    const stopped = context.get(C.stringTunings) ?? [];

    this.tuning = [...stopped, ...(as(pitchListType, context.get(C.additionalBassStrings)) ?? [])];
  }

  /** On the string that was asked for. `false` means that the note is to be left out. */
  placeAsAsked(request: FretRequest, pitch: Pitch): Stop | false | undefined {
    const { finger } = request;
    const string = request.string ?? (finger === 0 ? this.openString(request, pitch) : undefined);
    if (string === undefined) return undefined;
    if (!this.tuning[string - 1]) {
      this.warn(request, `no string ${string} in this tuning`);
      return undefined;
    }
    const fret = this.fretOf(pitch, string);
    const policy = this.context.get(C.handleNegativeFrets) ?? 'recalculate';
    if ((fret >= 0 && this.exists(fret)) || policy === 'include') {
      if (fret < 0)
        this.warn(request, `Negative fret for pitch ${pitch.describe()} on string ${string}`);
      return this.take({ string, fret, finger });
    }
    const problem = fret < 0 ? 'negative fret' : 'negative fret or part of a fret';
    const where = `string ${string} pitch ${pitch.describe()}`;
    this.warn(request, `Requested string for pitch requires ${problem}: ${where}`);
    if (policy === 'ignore') {
      this.warn(request, 'Ignoring note in tablature.');
      return false;
    }
    this.warn(request, 'Ignoring string request and recalculating.');
    return undefined;
  }

  /** On the first free string where the note is within reach. */
  placeAnywhere(request: FretRequest, pitch: Pitch): Stop | undefined {
    const string = this.freeString((each) => {
      const fret = this.fretOf(pitch, each);
      return this.reaches(fret);
    });
    if (string)
      return this.take({ string, fret: this.fretOf(pitch, string), finger: request.finger });
    const frets = this.stops
      .map(({ fret }) => fret)
      .reverse()
      .join(' ');
    this.warn(request, `No string for pitch ${pitch.describe()} (given frets (${frets}))`);
    return undefined;
  }

  private openString(request: FretRequest, pitch: Pitch): number | undefined {
    const string = this.freeString((each) => this.fretOf(pitch, each) === 0);
    if (!string) this.warn(request, `No open string for pitch ${pitch.describe()}`);
    return string;
  }

  private freeString(suits: (string: number) => boolean): number | undefined {
    for (let string = 1; string <= this.tuning.length; string++) {
      if (this.stops.every((stop) => stop.string !== string) && suits(string)) return string;
    }
    return undefined;
  }

  private fretOf(pitch: Pitch, string: number): number {
    return 2 * pitch.tones.minus(this.tuning[string - 1].tones).toNumber();
  }

  /** A quarter tone takes a bent string. */
  private exists(fret: number): boolean {
    return this.canBend || Number.isInteger(fret);
  }

  private reaches(fret: number): boolean {
    const { context } = this;
    if (fret === 0 && !context.get(C.restrainOpenStrings)) return true;
    if (fret < context.number(C.minimumFret) || !this.exists(fret)) return false;
    const stretch = context.get(C.maximumFretStretch) ?? USUAL_STRETCH;
    return this.stops.every((stop) => stop.fret === 0 || Math.abs(stop.fret - fret) <= stretch);
  }

  private take(stop: Stop): Stop {
    this.stops.push(stop);
    return stop;
  }

  private warn({ note }: FretRequest, message: string): void {
    this.context.cx.diagnostics.warning(message, note.origin);
  }
}

/** `defaultStrings` counts only for a chord that names no string of its own. */
function withDefaultStrings(
  context: Context,
  requests: readonly FretRequest[],
): readonly FretRequest[] {
  const strings = as(T.numbers, context.get(C.defaultStrings)) ?? [];
  if (strings.length !== requests.length) return requests;
  if (requests.some(({ string }) => string !== undefined)) return requests;
  return requests.map((request, i) => ({ ...request, string: strings[i] }));
}

/** A stop for each note that can be played: named strings first, then from the top note down. */
export function chooseStops(
  context: Context,
  asked: readonly FretRequest[],
  canBend: boolean,
): (Stop | undefined)[] {
  const hand = new Hand(context, canBend);
  const notes = withDefaultStrings(context, asked).flatMap((request, index) => {
    const pitch = request.note.get(M.pitch);
    return pitch ? [{ request, pitch, index }] : [];
  });
  const stops = new Array<Stop | undefined>(asked.length).fill(undefined);
  const open = notes.filter(({ request, pitch, index }) => {
    const stop = hand.placeAsAsked(request, pitch);
    if (stop) stops[index] = stop;
    return stop === undefined;
  });
  open.sort((a, b) => b.pitch.compare(a.pitch));
  for (const { request, pitch, index } of open) stops[index] = hand.placeAnywhere(request, pitch);
  return stops;
}
