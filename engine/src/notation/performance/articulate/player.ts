import { type Compilation, Rational } from '../../../base/index.ts';
import { C } from '../../../interpret/index.ts';
import {
  Duration,
  M,
  Moment,
  type Music,
  type Pitch,
  articulationsOf,
  elementsOf,
  findMusic,
  mapChildren,
  momentType,
  music,
  musicLength,
  scaleDurations,
  sequential,
  setProperty,
} from '../../../music/index.ts';
import { as } from '../../../scheme/index.ts';
import { type KeyEntry, keyEntries } from '../../staves/keys/index.ts';
import { type FactorName, factor } from './factors.ts';
import { ORNAMENTS, realized, resize } from './ornaments.ts';

const TOUCHES: readonly FactorName[] = ['staccato', 'staccatissimo', 'portato', 'tenuto'];
const TEMPO_WORDS = /^(?:(poco )?(?:(rall\.?|rit\.|ritard)|(accel\.))|a tempo|tempo i)$/iu;

/** What the marks of one note ask for. */
interface Reading {
  touch: FactorName | undefined;
  ornament: string | undefined;
  upperNote: Pitch | undefined;
  readonly tempos: Music[];
}

function asChord(source: Music): Music {
  if (source.name === 'EventChord') return source;
  const marks = articulationsOf(source);
  return music('EventChord', M.elements.is([source.set(M.articulations, undefined), ...marks])).at(
    source.origin,
  );
}

/** A grace note that is slurred to its main note and has no stroke. */
function isAppoggiatura(grace: Music): boolean {
  const isOpening = (each: Music): boolean =>
    each.name === 'EventChord' &&
    musicLength(each).isZero &&
    elementsOf(each).some((mark) => mark.is('slur-event'));
  const hasStroke = findMusic(grace, (each) => each.get(M.symbol) === 'Flag').length > 0;
  return !hasStroke && findMusic(grace, isOpening).length > 0;
}

/** Reads music in its written order, and rewrites each note as it would be played. */
export class Player {
  private key: readonly KeyEntry[] = [];
  private readonly open = new Set<string>();
  private tempo = Rational.of(15);
  private formerTempo = this.tempo;
  /** The notes and rests so far, from which grace notes take their time. */
  private played: Music[] = [];
  /** The time that the next note must give up. */
  private debt = Rational.ZERO;

  constructor(private readonly cx: Compilation) {}

  play(source: Music): Music {
    if (source.name === 'EventChord' || source.is('rhythmic-event'))
      return this.playChord(asChord(source));
    if (source.name === 'GraceMusic') return this.playGrace(source);
    if (source.name === 'LyricCombineMusic') return source;
    if (source.name === 'KeyChangeEvent') this.key = keyEntries(source.get(M.pitchAlist));
    if (source.get(M.symbol) === C.tempoWholesPerMinute.name) {
      this.tempo = this.formerTempo = as(momentType, source.get(M.value))?.main ?? this.tempo;
    }
    if (source.name === 'MultiMeasureRestMusic' || source.name === 'SkipMusic')
      return this.playSilence(source);
    if (source.is('sequential-music')) return this.playSequence(source);
    if (source.name !== 'SimultaneousMusic')
      return mapChildren(source, (child) => this.play(child));
    return mapChildren(source, (voice) => {
      const result = this.play(voice);
      this.played = [];
      return result;
    });
  }

  private playSequence(sequence: Music): Music {
    const pieces = elementsOf(sequence).map((piece, i, all) => {
      const main = piece.name === 'GraceMusic' && isAppoggiatura(piece) ? all.at(i + 1) : undefined;
      const value =
        main && findMusic(main, (each) => each.is('rhythmic-event'))[0]?.get(M.duration);
      // An appoggiatura takes half of its main note, dots aside.
      return value
        ? this.playOnBeat(piece, new Duration(value.log + 1, 0, value.factor))
        : this.play(piece);
    });
    return sequence.set(M.elements, pieces);
  }

  private playOnBeat(grace: Music, { length }: Duration): Music {
    const notes = grace.get(M.element) ?? sequential([]);
    const written = musicLength(notes).main;
    if (written.isZero) return grace;
    const result = this.play(scaleDurations(notes, length.main.over(written)));
    this.debt = this.debt.plus(length.main);
    return result;
  }

  /** Grace notes come before the beat, as far as there is time to take. */
  private playGrace(grace: Music): Music {
    const notes = scaleDurations(
      grace.get(M.element) ?? sequential([]),
      factor(this.cx, 'defaultGrace'),
    );
    let needed = musicLength(notes).main;
    while (needed.sign > 0 && this.played.length > 0) {
      const last = this.played[this.played.length - 1];
      const left = musicLength(last).main.minus(needed);
      resize(last, left);
      if (left.sign <= 0) this.played.pop();
      needed = left.sign < 0 ? left.negated() : Rational.ZERO;
    }
    const owed = this.debt.plus(needed);
    this.debt = Rational.ZERO;
    const result = this.play(notes);
    this.debt = owed;
    return result;
  }

  private playSilence(silence: Music): Music {
    const skip = music('SkipEvent', M.duration.is(silence.get(M.duration) ?? new Duration(0)));
    return this.playChord(asChord(skip.at(silence.origin)));
  }

  private playChord(chord: Music): Music {
    const reading: Reading = {
      touch: undefined,
      ornament: undefined,
      upperNote: undefined,
      tempos: [],
    };
    const written = [...elementsOf(chord), ...articulationsOf(chord)];
    chord.set(M.articulations, undefined).set(
      M.elements,
      written.filter((mark) => !this.read(mark, reading)),
    );
    this.repay(chord);
    if (musicLength(chord).isZero) return sequential([...reading.tempos, chord]);
    const pieces = written.some((each) => each.is('note-event'))
      ? this.sound(chord, reading)
      : [chord];
    this.played.push(...pieces);
    return sequential([...reading.tempos, ...pieces]);
  }

  private repay(chord: Music): void {
    const length = musicLength(chord).main;
    if (this.debt.isZero || length.isZero) return;
    const left = length.minus(this.debt);
    resize(chord, left);
    this.debt = left.sign < 0 ? left.negated() : Rational.ZERO;
  }

  private sound(chord: Music, { touch, ornament, upperNote }: Reading): Music[] {
    const length = musicLength(chord).main;
    const strokes =
      ORNAMENTS[this.open.has('TrillSpanEvent') ? 'trill' : (ornament ?? '')]?.(length);
    if (strokes) return realized(chord, strokes, this.key, upperNote);
    const held = length.times(factor(this.cx, touch ?? (this.isSlurred ? 'tenuto' : 'normal')));
    if (held.compare(length) >= 0) return [chord];
    resize(chord, held);
    const rest = music('RestEvent', M.duration.is(Duration.within(length.minus(held), true)));
    return [chord, asChord(rest.at(chord.origin))];
  }

  private get isSlurred(): boolean {
    return this.open.has('SlurEvent') || this.open.has('PhrasingSlurEvent');
  }

  /** Takes note of a mark, and tells whether the playing replaces it. */
  private read(mark: Music, reading: Reading): boolean {
    const script = mark.get(M.articulationType) ?? '';
    const touch = TOUCHES.find((name) => name === script);
    if (touch) reading.touch = touch === 'staccato' && this.isSlurred ? 'portato' : touch;
    else if (Object.hasOwn(ORNAMENTS, script)) reading.ornament = script;
    else if (['SlurEvent', 'PhrasingSlurEvent', 'TrillSpanEvent'].includes(mark.name)) {
      if ((mark.get(M.spanDirection) ?? 0) < 0) this.open.add(mark.name);
      else this.open.delete(mark.name);
      reading.upperNote ??= mark.get(M.pitch);
    } else {
      if (mark.is('tie-event')) reading.touch = 'tenuto';
      if (mark.is('text-script-event')) reading.tempos.push(...this.followWords(mark));
      return mark.is('beam-event');
    }
    return true;
  }

  /** "rit.", "accel." and their kin change the tempo at once; "a tempo" takes the last change back. */
  private followWords(mark: Music): Music[] {
    const text = mark.get(M.text);
    const words = typeof text === 'string' ? TEMPO_WORDS.exec(text) : null;
    if (!words) return [];
    const [, little, slower, faster] = words;
    const change = factor(this.cx, little ? 'pocoRall' : 'rall');
    if (slower || faster) {
      this.formerTempo = this.tempo;
      this.tempo = slower ? this.tempo.times(change) : this.tempo.over(change);
    } else this.tempo = this.formerTempo;
    return [setProperty('Score', C.tempoWholesPerMinute, new Moment(this.tempo))];
  }
}
