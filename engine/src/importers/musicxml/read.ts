import { Rational } from '../../base/index.ts';
import { groupsOf, longer, meterLength } from '../builders.ts';
import type { Bar, Collection } from '../model.ts';
import { ImportError, type Report, cited } from '../report.ts';
import { Clock } from './clock.ts';
import { readDocument } from './document.ts';
import type { Element } from './element.ts';
import { headerOf, pageOf } from './heading.ts';
import { drumKeysOf, membersOf, partOf } from './part-list.ts';
import { finishPart, neededLength, readMeasure } from './part.ts';
import { Reading } from './reading.ts';

/** The music of one part in one bar, and the element that numbers the bar. */
interface Cell {
  readonly id: string;
  readonly music: Element;
  readonly measure: Element;
}

function cellsOf(root: Element): Cell[] {
  if (root.name === 'score-timewise') {
    return root
      .all('measure')
      .flatMap((measure) =>
        measure.all('part').map((music) => ({ id: music.get('id'), music, measure })),
      );
  }
  if (root.name !== 'score-partwise') {
    throw new ImportError(`not a MusicXML score: its root element is ${cited(root.name)}`, {
      line: root.line,
    });
  }
  const listed = root.child('part-list')?.all('score-part') ?? [];
  const taken = new Set<string>();
  return root.all('part').flatMap((part, index) => {
    const stated = part.get('id') || (listed.at(index)?.get('id') ?? '');
    const id = taken.has(stated) ? `${stated} ${index}` : stated;
    taken.add(id);
    return part.all('measure').map((measure) => ({ id, music: measure, measure }));
  });
}

/**
 * Reads one bar of every part. It is as long as its longest voice; where that is only a rest, or
 * there is nothing, the time signature decides.
 */
function readBar(
  cells: readonly (Cell | undefined)[],
  readings: readonly Reading[],
  meter: Rational,
): Rational {
  const { bars } = readings[0];
  const index = bars.length - 1;
  const bar = bars[index];
  let [notes, rests, reached] = [Rational.ZERO, Rational.ZERO, Rational.ZERO];
  for (const [place, reading] of readings.entries()) {
    const cell = cells[place];
    if (!cell) continue;
    Object.assign(reading, { bar: index, origin: bar });
    readMeasure(cell.music, reading);
    const needed = neededLength(reading);
    [notes, rests] = [longer(notes, needed.notes), longer(rests, needed.rests)];
    reached = longer(reached, reading.clock.reached);
  }
  const stated = readings
    .flatMap(({ part }) => part.staves)
    .find(({ meters }) => meters.has(index))
    ?.meters.get(index);
  const full = stated ? meterLength(stated) : meter;
  const atMostFull = (length: Rational): Rational =>
    full.isZero || length.compare(full) < 0 ? length : full;
  const isPickup =
    index === 0 && !notes.isZero && cells.some((cell) => cell?.measure.get('implicit') === 'yes');
  bar.length = longer(notes, atMostFull(isPickup ? reached : longer(rests, reached)));
  if (bar.length.isZero) bar.length = full.isZero ? Rational.ONE : full;
  return full;
}

export function readMusicXml(bytes: Uint8Array, report: Report): Collection {
  const root = readDocument(bytes, report);
  const byPart = groupsOf(cellsOf(root), ({ id }) => id);
  if (byPart.size === 0) throw new ImportError('the score has no bars', { line: root.line });
  const list = root.child('part-list');
  const listed = new Map(list?.all('score-part').map((each) => [each.get('id'), each]));
  const ids = [...new Set([...listed.keys(), ...byPart.keys()])].filter((id) => byPart.has(id));
  const bars: Bar[] = [];
  const readings = ids.map((id) => {
    const reading = new Reading(
      partOf(listed.get(id)),
      bars,
      new Clock(),
      drumKeysOf(listed.get(id)),
      report,
    );
    reading.staff(1);
    return reading;
  });
  for (let index = 0, meter = Rational.ZERO; ; index++) {
    const cells = ids.map((id) => byPart.get(id)?.[index]);
    const measure = cells.find(Boolean)?.measure;
    if (!measure) break;
    const label =
      measure
        .get('number')
        .replace(/[^\w.-]/gu, '')
        .slice(0, 12) || `${index + 1}`;
    const startsRepeat = readings.some(({ repeatFrom }) => repeatFrom === index);
    bars.push({ label, line: measure.line, length: Rational.ZERO, startsRepeat });
    meter = readBar(cells, readings, meter);
  }
  for (const reading of readings) finishPart(reading);
  const parts = readings.map(({ part }) => part);
  const members = membersOf(list, parts, (id) => byPart.has(id), report);
  const hasBeams = readings.some(({ entries }) => entries.some(({ note }) => note.beam));
  return {
    scores: [{ header: headerOf(root, report), bars, parts, members, hasBeams }],
    ...pageOf(root),
  };
}
