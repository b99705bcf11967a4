import { Interval, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type Grob,
  type Listeners,
  type Notation,
  O,
  P,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { M, type Music, mapMusic, music, musicFunction, musicType } from '../../../music/index.ts';
import { primitive } from '../../../scheme/index.ts';
import { CLUSTER_BEACON, CLUSTER_SPANNER } from './band.ts';
import { WORDS } from './words.ts';

class ClusterEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private notes: StreamEvent[] = [];
  private band: Grob | undefined;

  override listeners(): Listeners {
    return { 'cluster-note-event': (event) => void this.notes.push(event) };
  }

  /** Any ordinary note or rest ends the band. */
  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': () => void (this.notes.length === 0 && (this.band = undefined)),
    };
  }

  override processMusic(): void {
    const { notes } = this;
    if (notes.length === 0) return;
    const steps = Interval.around(notes.map((note) => note.get(M.pitch)?.steps ?? 0));
    const beacon = this.make(CLUSTER_BEACON, notes[0]);
    beacon.set(P.positions, steps.shifted(this.number(C.middleCPosition)));
    const band = (this.band ??= this.make(CLUSTER_SPANNER, notes[0]));
    band.add(O.columns, beacon);
    band.extendTo(beacon);
    band.setBound(RIGHT, beacon);
  }

  override isBusy(): boolean {
    return this.band !== undefined;
  }

  override stopTimestep(): void {
    if (this.notes.length > 0) this.notes = [];
  }
}

function asClusterNote(note: Music): Music {
  if (note.name !== 'NoteEvent') return note;
  return music('ClusterNoteEvent')
    .set(M.pitch, note.get(M.pitch))
    .set(M.duration, note.get(M.duration))
    .at(note.origin);
}

export const CLUSTERS: Notation = {
  name: 'clusters',
  words: WORDS,
  grobs: [CLUSTER_SPANNER, CLUSTER_BEACON],
  engravers: [
    defineEngraver('Cluster_spanner_engraver', 'Draws clusters as a band.', ClusterEngraver, {
      Voice: 430,
      DrumVoice: false,
    }),
  ],
  definitions: [
    musicFunction('makeClusters', 'Shows chords as clusters.', [musicType], (_cx, chords) =>
      mapMusic(chords, asClusterNote),
    ),
    primitive('note-to-cluster', [musicType], musicType, (_cx, note) => asClusterNote(note)),
    primitive('notes-to-clusters', [musicType], musicType, (_cx, chords) =>
      mapMusic(chords, asClusterNote),
    ),
  ],
};
