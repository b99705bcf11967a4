import { Rational, once } from '../../../base/index.ts';
import { Pitch } from '../../../music/index.ts';

/** The 128 programs of General MIDI in order, by the names that `midiInstrument` takes. */
const PROGRAMS = `
  acoustic grand, bright acoustic, electric grand, honky-tonk, electric piano 1,
  electric piano 2, harpsichord, clav, celesta, glockenspiel, music box, vibraphone, marimba,
  xylophone, tubular bells, dulcimer, drawbar organ, percussive organ, rock organ, church organ,
  reed organ, accordion, harmonica, concertina, acoustic guitar (nylon), acoustic guitar (steel),
  electric guitar (jazz), electric guitar (clean), electric guitar (muted), overdriven guitar,
  distorted guitar, guitar harmonics, acoustic bass, electric bass (finger),
  electric bass (pick), fretless bass, slap bass 1, slap bass 2, synth bass 1, synth bass 2,
  violin, viola, cello, contrabass, tremolo strings, pizzicato strings, orchestral harp, timpani,
  string ensemble 1, string ensemble 2, synthstrings 1, synthstrings 2, choir aahs, voice oohs,
  synth voice, orchestra hit, trumpet, trombone, tuba, muted trumpet, french horn, brass section,
  synthbrass 1, synthbrass 2, soprano sax, alto sax, tenor sax, baritone sax, oboe, english horn,
  bassoon, clarinet, piccolo, flute, recorder, pan flute, blown bottle, shakuhachi, whistle,
  ocarina, lead 1 (square), lead 2 (sawtooth), lead 3 (calliope), lead 4 (chiff),
  lead 5 (charang), lead 6 (voice), lead 7 (fifths), lead 8 (bass+lead), pad 1 (new age),
  pad 2 (warm), pad 3 (polysynth), pad 4 (choir), pad 5 (bowed), pad 6 (metallic), pad 7 (halo),
  pad 8 (sweep), fx 1 (rain), fx 2 (soundtrack), fx 3 (crystal), fx 4 (atmosphere),
  fx 5 (brightness), fx 6 (goblins), fx 7 (echoes), fx 8 (sci-fi), sitar, banjo, shamisen, koto,
  kalimba, bagpipe, fiddle, shanai, tinkle bell, agogo, steel drums, woodblock, taiko drum,
  melodic tom, synth drum, reverse cymbal, guitar fret noise, breath noise, seashore, bird tweet,
  telephone ring, helicopter, applause, gunshot`;

/** The programs of the drum channel. Each name is followed by `kit` or by `drums`. */
const KITS = {
  standard: 0,
  room: 8,
  power: 16,
  rock: 16,
  electronic: 24,
  'tr-808': 25,
  jazz: 32,
  brush: 40,
  orchestra: 48,
  classical: 48,
  sfx: 56,
  'mt-32': 127,
  'cm-64': 127,
};

const FIRST_DRUM_KEY = 35;
/** The drums of each key in turn. */
const DRUM_KEYS = `
  acousticbassdrum, bassdrum, hisidestick sidestick losidestick, acousticsnare snare, handclap,
  electricsnare, lowfloortom, closedhihat hihat, highfloortom, pedalhihat splashhihat, lowtom,
  openhihat halfopenhihat, lowmidtom, himidtom, crashcymbala crashcymbal, hightom,
  ridecymbala ridecymbal, chinesecymbal, ridebell, tambourine, splashcymbal, cowbell,
  crashcymbalb, vibraslap, ridecymbalb, mutehibongo hibongo openhibongo,
  mutelobongo lobongo openlobongo, mutehiconga muteloconga, openhiconga hiconga,
  openloconga loconga, hitimbale, lotimbale, hiagogo, loagogo, cabasa, maracas, shortwhistle,
  longwhistle, shortguiro, longguiro guiro, claves, hiwoodblock, lowoodblock, mutecuica,
  opencuica, mutetriangle, triangle opentriangle`;

export interface Instrument {
  readonly program: number;
  readonly isDrumKit: boolean;
}

function entriesOf(table: string): string[] {
  return table.split(',').map((entry) => entry.trim());
}

export const instruments: () => ReadonlyMap<string, Instrument> = once(() => {
  const all = new Map<string, Instrument>([['drums', { program: 0, isDrumKit: true }]]);
  entriesOf(PROGRAMS).forEach((name, program) => all.set(name, { program, isDrumKit: false }));
  for (const [name, program] of Object.entries(KITS)) {
    for (const word of ['kit', 'drums']) all.set(`${name} ${word}`, { program, isDrumKit: true });
  }
  return all;
});

/** The steps of the scale at or below each semitone of the octave. */
const STEP_BELOW = [0, 0, 1, 1, 2, 3, 3, 4, 4, 5, 5, 6];

function pitchOfKey(key: number): Pitch {
  const natural = new Pitch(Math.floor(key / 12) - 5, STEP_BELOW[key % 12]);
  return new Pitch(natural.octave, natural.step, Rational.of(key - 60 - natural.semitones, 2));
}

/** Each drum with the pitch that plays it. */
export function drumPitches(): [drum: string, pitch: Pitch][] {
  return entriesOf(DRUM_KEYS).flatMap((names, i) =>
    names.split(' ').map((name): [string, Pitch] => [name, pitchOfKey(FIRST_DRUM_KEY + i)]),
  );
}
