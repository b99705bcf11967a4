import {
  type Context,
  Engraver,
  type Grob,
  type Listeners,
  P,
  type StreamEvent,
  contextType,
  eventType,
  grobType,
} from '../../../interpret/index.ts';
import { type EventClass, M, Pitch } from '../../../music/index.ts';
import {
  HashTable,
  NIL,
  type Primitive,
  type Scm,
  T,
  as,
  cons,
  list,
  listFrom,
  listType,
  optional,
  primitive,
  sym,
  toArray,
  withEntry,
} from '../../../scheme/index.ts';
import { type FretRequest, type Stop, chooseStops } from './fretting.ts';
import { C } from './words.ts';

/** The key of a chord in a table of predefined diagrams. */
export function diagramKey(tuning: readonly Pitch[], pitches: readonly Pitch[]): Scm {
  return cons(listFrom(tuning), listFrom(pitches));
}

/** A stored diagram also serves for the same chord an octave higher or lower. */
function predefinedDiagram(context: Context, notes: readonly StreamEvent[]): Scm | undefined {
  const table = context.get(C.predefinedDiagramTable);
  if (!(table instanceof HashTable)) return undefined;
  const tuning = context.get(C.stringTunings) ?? [];
  const pitches = notes.flatMap((note) => note.get(M.pitch) ?? []);
  for (const octaves of [0, 1, -1]) {
    const moved = pitches.map((pitch) => pitch.transposed(new Pitch(octaves, 0)));
    const found = table.handle(diagramKey(tuning, moved))?.cdr;
    if (found !== undefined && found !== NIL) return found;
  }
  return undefined;
}

function stopsOfDiagram(markings: Scm): Stop[] {
  return toArray(markings).flatMap((marking) => {
    const [kind, ...rest] = toArray(marking);
    if (kind !== sym('open') && kind !== sym('place-fret')) return [];
    const [string = 1, fret = 0, finger] = rest.map((each) => as(T.number, each));
    return [{ string, fret, finger }];
  });
}

function diagramOfStops(stops: readonly (Stop | undefined)[], stringCount: number): Scm {
  const markings = Array.from({ length: stringCount }, (_, i) => {
    const stop = stops.findLast((each) => each?.string === i + 1);
    if (!stop?.fret) return list(sym(stop ? 'open' : 'mute'), i + 1);
    const finger = stop.finger === undefined ? [] : [stop.finger];
    return list(sym('place-fret'), i + 1, stop.fret, ...finger);
  });
  return listFrom(markings);
}

function requestsOf(notes: readonly StreamEvent[], specified: Scm): FretRequest[] {
  const [strings, fingers] = toArray(specified).map((each) => toArray(each));
  return notes.map((note, i) => ({
    note,
    string: as(eventType, strings?.[i])?.get(M.stringNumber),
    finger: as(eventType, fingers?.[i])?.get(M.digit),
  }));
}

/** Gives each note's string, fret and finger; or, given a fretboard, fills in its diagram. */
export const DETERMINE_FRETS: Primitive = primitive(
  'determine-frets',
  [contextType, listType(eventType, 'list?', 'list of events'), T.list, optional(grobType)],
  T.any,
  (_cx, context, notes, specified, board) => {
    const canBend = !board && context.get(C.supportNonIntegerFret) === true;
    const stored = predefinedDiagram(context, notes);
    const stops = stored
      ? stopsOfDiagram(stored)
      : chooseStops(context, requestsOf(notes, specified), canBend);
    if (board) {
      const count = context.get(C.stringTunings)?.length ?? 0;
      const details = withEntry(board.get(P.fretDiagramDetails), ['string-count'], count);
      board.set(P.fretDiagramDetails, details);
      board.set(P.dotPlacementList, stored ?? diagramOfStops(stops, count));
    }
    return listFrom(
      stops.map((stop) => list(stop?.string ?? false, stop?.fret ?? false, stop?.finger ?? NIL)),
    );
  },
);

/** Gathers the notes of a moment with their string numbers and fingers. */
export abstract class FrettingEngraver extends Engraver {
  protected readonly notes: StreamEvent[] = [];
  private readonly marks: StreamEvent[] = [];

  override listeners(): Listeners {
    return {
      'note-event': (event) => this.notes.push(event),
      'string-number-event': (event) => this.marks.push(event),
      'fingering-event': (event) => this.marks.push(event),
    };
  }

  override stopTimestep(): void {
    this.notes.length = this.marks.length = 0;
  }

  /** Asks `noteToFretFunction`. */
  protected findFrets(board?: Grob): Scm[] {
    const specified = list(this.marksOf('string-number-event'), this.marksOf('fingering-event'));
    const args = [this.context, listFrom(this.notes), specified, ...(board ? [board] : [])];
    return toArray(this.get(C.noteToFretFunction)?.apply(this.cx, args));
  }

  /** Marks written after a chord go, in order, to the notes that have none of their own. */
  private marksOf(kind: EventClass): Scm {
    const loose = this.marks.filter((mark) => mark.is(kind));
    return listFrom(
      this.notes.map((note) => {
        const own = note.articulations.find((mark) => mark.is(kind));
        return own ?? (loose.length > 1 ? loose.shift() : loose[0]) ?? NIL;
      }),
    );
  }
}
