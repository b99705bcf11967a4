// Pairs the starts and ends of slurs and lines. They are matched in order of time, as a file gives
// one voice after another.
import { byTime, endOf, groupsOf } from '../builders.ts';
import type { Line, Note, Position } from '../model.ts';
import { lineStyleOf, sideOf } from './common.ts';
import type { Element } from './element.ts';
import type { LineEnd, Reading } from './reading.ts';
import type { Lane } from './voices.ts';

interface SlurEnd {
  readonly element: Element;
  readonly note: Note;
  readonly lane: Lane;
}

/** Gives the ends that found no partner. */
function pairSlurs(ends: readonly SlurEnd[], { part }: Reading): SlurEnd[] {
  const single: SlurEnd[] = [];
  for (const named of groupsOf(ends, ({ element }) => element.get('number') || '1').values()) {
    let open: SlurEnd | undefined;
    for (const ofNote of groupsOf(named, ({ note }) => note).values()) {
      const [start, stop] = ['start', 'stop'].map((type) =>
        ofNote.find(({ element }) => element.get('type') === type),
      );
      if (stop && open) {
        const { note: from, element } = open;
        part.slurs.push({
          from,
          to: stop.note,
          side: sideOf(element),
          style: lineStyleOf(element),
        });
        open = undefined;
      } else if (stop) single.push(stop);
      if (start && open) single.push(open);
      open = start ?? open;
    }
    if (open) single.push(open);
  }
  return single;
}

export function addSlurs(lanes: readonly Lane[], reading: Reading): void {
  const left = lanes.flatMap((lane) => {
    const ends = lane.entries.flatMap(({ note, slurs }) =>
      slurs.map((element) => ({ element, note, lane })),
    );
    return pairSlurs(ends, reading);
  });
  left.sort((one, other) => byTime(one.note, other.note));
  for (const { element, note } of pairSlurs(left, reading)) {
    const what = element.get('type') === 'start' ? 'never ends' : 'never starts';
    reading.report.omit(`a slur that ${what}`, { ...reading.bars[note.bar], line: element.line });
  }
}

function pairLines(ends: readonly LineEnd[], lines: Line[]): LineEnd[] {
  const single: LineEnd[] = [];
  let open: LineEnd | undefined;
  const moments = groupsOf(
    ends.toSorted((one, other) => byTime(one.anchor, other.anchor)),
    ({ anchor }) => `${anchor.bar} ${anchor.at}`,
  );
  for (const moment of moments.values()) {
    // Where one line ends as the next starts, the two may be given in either order.
    const first = open ? moment.findIndex(({ shape }) => !shape) : -1;
    if (first > 0) moment.unshift(...moment.splice(first, 1));
    for (const end of moment) {
      if (open?.shape && !end.shape) {
        const shape = open.shape.kind === 'text' ? { ...open.shape, hook: end.hook } : open.shape;
        lines.push({ shape, from: open.anchor, to: end.anchor });
      } else if (open || !end.shape) single.push(open ?? end);
      open = end.shape && end;
    }
  }
  return open ? [...single, open] : single;
}

const LINE_NAMES = {
  wedge: 'hairpin',
  trill: 'trill',
  pedal: 'pedal mark',
  'octave-shift': 'octave shift',
};

export function addLines(reading: Reading): void {
  const { part, bars, report, entries, lineEnds } = reading;
  const lines: Line[] = [];
  const pairBy = (ends: LineEnd[], keyOf: (end: LineEnd) => string): LineEnd[] =>
    [...groupsOf(ends, keyOf).values()].flatMap((group) => pairLines(group, lines));
  const onStaves = pairBy(lineEnds, ({ name, anchor }) => `${name} ${anchor.staff}`);
  for (const { name, anchor, shape } of pairBy(onStaves, (end) => end.name)) {
    const what =
      Object.entries(LINE_NAMES).find(([start]) => name.startsWith(start))?.[1] ?? 'line';
    if (!shape) report.omit(`the end of a ${what} that never starts`, bars[anchor.bar]);
    else {
      report.warn(`a ${what} that never ends is ended with its bar`, bars[anchor.bar]);
      lines.push({ shape, from: anchor, to: { bar: anchor.bar, at: bars[anchor.bar].length } });
    }
  }
  const notesByBar = groupsOf(
    entries.map(({ note }) => note),
    ({ bar }) => bar,
  );
  const pastNote = (to: Position, staff: number): Position => {
    const isThere = (note: Note): boolean =>
      note.staff === staff && !note.grace && note.at.equals(to.at);
    const note = notesByBar.get(to.bar)?.find(isThere);
    return note ? endOf(note) : to;
  };
  const isEmpty = ({ from, to }: Line): boolean => byTime(from, to) === 0;
  // An octave shift over no time shows that this file ends them before their last notes.
  const stopsEarly = lines.some((line) => line.shape.kind === 'ottava' && isEmpty(line));
  for (const line of lines) {
    const isShort = isEmpty(line) || (stopsEarly && line.shape.kind === 'ottava');
    part.lines.push(isShort ? { ...line, to: pastNote(line.to, line.from.staff) } : line);
  }
}
