import type { Compilation } from '../../../base/index.ts';
import {
  Engraver,
  type Listeners,
  type Notation,
  type StreamEvent,
  consists,
  defineEngraver,
} from '../../../interpret/index.ts';
import { M, type Moment, lookupNamed, outputDefinitionType } from '../../../music/index.ts';
import { type Definition, type Scm, as, define, printValue } from '../../../scheme/index.ts';

const MIDI_MIDDLE_C = 60;
const DECIMALS = 8;

type Fields = readonly (Scm | undefined)[];

function timeOf({ main, grace, isGrace }: Moment): string {
  return [main, ...(isGrace ? [grace] : [])]
    .map((part) => part.toNumber().toFixed(DECIMALS))
    .join('');
}

function durationFields(event: StreamEvent): Fields {
  const duration = event.get(M.duration);
  return duration ? [String(duration), timeOf(duration.length)] : [];
}

function noteFields(event: StreamEvent): Fields {
  const { origin } = event;
  const key = (event.get(M.pitch)?.semitones ?? 0) + MIDI_MIDDLE_C;
  const place = origin && `point-and-click ${origin.before.length} ${origin.line}`;
  return [key, ...durationFields(event), place];
}

/** In semiquavers a minute. */
function tempoFields(event: StreamEvent): Fields {
  const count = event.get(M.metronomeCount);
  const unit = event.get(M.tempoUnit)?.length.main.toNumber();
  return typeof count === 'number' && unit ? [(count * unit * 16).toFixed(DECIMALS)] : [];
}

class EventLogEngraver extends Engraver {
  override listeners(): Listeners {
    const logAs =
      (kind: string, fieldsOf: (event: StreamEvent) => Fields = () => []) =>
      (event: StreamEvent): void => {
        const fields = [timeOf(this.now), kind, ...fieldsOf(event)];
        this.cx.host.print(`${fields.map((field) => printValue(field ?? '')).join('\t')}\n`);
      };
    const span = (event: StreamEvent): Fields => [event.get(M.spanDirection)];
    const text = (event: StreamEvent): Fields => [event.get(M.text)];
    return {
      'tempo-change-event': logAs('tempo', tempoFields),
      'note-event': logAs('note', noteFields),
      'rest-event': logAs('rest', durationFields),
      'articulation-event': logAs('script', (event) => [event.get(M.articulationType)]),
      'text-script-event': logAs('text', text),
      'dynamic-event': logAs('dynamic', text),
      'slur-event': logAs('slur', span),
      'crescendo-event': logAs('cresc', span),
      'decrescendo-event': logAs('decresc', span),
      'text-span-event': logAs('set_string', span),
      'breathing-event': logAs('breathe'),
      'glissando-event': logAs('gliss'),
      'tie-event': logAs('tie'),
    };
  }
}

const ENGRAVER = defineEngraver(
  'Event_log_engraver',
  'Prints each event of a voice with its time, for other programs to read.',
  EventLogEngraver,
);

function listenToVoices(cx: Compilation): Definition[] {
  const layout = as(outputDefinitionType, lookupNamed(cx, '$defaultlayout'))?.clone();
  const voice = layout?.context('Voice');
  if (!layout || !voice) return [];
  cx.diagnostics.unsupported('writing .notes files; the events go to standard output', cx.location);
  layout.set('Voice', voice.modified(consists(ENGRAVER.name)));
  return [define('$defaultlayout', () => layout)];
}

/** `event-listener.ly`: a list of the music's events. */
export const EVENT_LOG: Notation = {
  name: 'event-log',
  engravers: [ENGRAVER],
  includes: { 'event-listener.ly': listenToVoices },
};
