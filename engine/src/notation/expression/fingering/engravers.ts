import { UP, X } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  O,
  P,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addSupport, sideAxis } from '../../../layout/index.ts';
import type { Key } from '../../../music/index.ts';
import { flagOf } from '../../notes/stems/index.ts';
import { followDirection, makeScript, settleWithSlurs } from '../scripts/index.ts';
import { FINGERING, STRING_NUMBER, STROKE_FINGER } from './grobs.ts';
import { type Finger, placeFingers, placeVertically } from './placement.ts';
import { C } from './words.ts';

class FingeringEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private events: StreamEvent[] = [];
  private fingers: Grob[] = [];

  override listeners(): Listeners {
    return { 'fingering-event': (event) => this.events.push(event) };
  }

  override processMusic(): void {
    for (const event of this.events) {
      const finger = this.make(FINGERING, event);
      placeVertically(finger);
      finger.set(P.scriptPriority, finger.number(P.scriptPriority) + this.fingers.length);
      if (typeof finger.data(P.direction) !== 'number') finger.set(P.direction, UP);
      followDirection(finger, event);
      this.fingers.push(finger);
    }
  }

  override acknowledgers(): Acknowledgers {
    const support = (grob: Grob): void => {
      for (const finger of this.fingers) addSupport(finger, grob);
    };
    return {
      'rhythmic-head-interface': support,
      'stem-interface': (stem) => {
        support(stem);
        const flag = this.fingers.length > 0 ? flagOf(stem) : undefined;
        if (flag) support(flag);
      },
      'note-column-interface': (column) => {
        for (const finger of this.fingers) {
          finger.xParent ??= column;
          finger.set(P.XAlignOnMainNoteheads, true);
        }
      },
    };
  }

  override stopTimestep(): void {
    this.events = [];
    this.fingers = [];
  }
}

export const FINGERING_ENGRAVER: EngraverType = defineEngraver(
  'Fingering_engraver',
  'Makes the fingerings that are written after a note or a whole chord.',
  FingeringEngraver,
  { Voice: 340, TabVoice: false, DrumVoice: false },
);

class NewFingeringEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private fingers: Finger[] = [];
  private scripts: Grob[] = [];
  private heads: Grob[] = [];
  private accidentals: Grob[] = [];
  private stem: Grob | undefined = undefined;

  override acknowledgers(): Acknowledgers {
    return {
      'rhythmic-head-interface': (head) => {
        const { event } = head;
        if (!event) return;
        this.heads.push(head);
        for (const each of event.articulations) this.engrave(each, head);
      },
      'inline-accidental-interface': (accidental) => this.accidentals.push(accidental),
      'stem-interface': (stem) => (this.stem = stem),
    };
  }

  override stopTimestep(): void {
    if (this.fingers.length > 0 || this.scripts.length > 0) this.place();
    this.fingers = [];
    this.scripts = [];
    this.heads = [];
    this.accidentals = [];
    this.stem = undefined;
  }

  private engrave(event: StreamEvent, head: Grob): void {
    const addFinger = (type: GrobType): void =>
      void this.fingers.push({ grob: this.make(type, event), head });
    if (event.is('fingering-event')) addFinger(FINGERING);
    else if (event.is('string-number-event')) addFinger(STRING_NUMBER);
    else if (event.is('stroke-finger-event')) addFinger(STROKE_FINGER);
    else if (event.is('text-script-event')) {
      this.cx.diagnostics.warning('cannot add text scripts to individual note heads', event.origin);
    } else if (event.is('articulation-event')) {
      const script = makeScript(this, event, 0);
      script.xParent = head;
      if (sideAxis(script) === X) script.yParent = head;
      this.scripts.push(script);
    } else if (event.is('harmonic-event')) {
      head.set(P.style, 'harmonic');
      if (!this.get(C.harmonicDots)) head.get(O.dot)?.suicide();
    }
  }

  private place(): void {
    const { stem } = this;
    this.placeAll(FINGERING, C.fingeringOrientations);
    this.placeAll(STRING_NUMBER, C.stringNumberOrientations);
    this.placeAll(STROKE_FINGER, C.strokeFingerOrientations);
    for (const script of this.scripts) {
      script.set(O.directionSource, stem);
      settleWithSlurs(script);
    }
    for (const grob of [...this.fingers.map((finger) => finger.grob), ...this.scripts]) {
      // A dot may have left its own head's level, so a finger beside the chord clears them all.
      const dots = sideAxis(grob) === X ? this.heads.map((head) => head.get(O.dot)) : [];
      for (const support of [
        ...this.heads,
        ...this.accidentals,
        ...dots,
        stem,
        stem && flagOf(stem),
      ]) {
        if (support) addSupport(grob, support);
      }
    }
  }

  private placeAll(type: GrobType, orientations: Key<readonly string[]>): void {
    const fingers = this.fingers.filter(({ grob }) => grob.type === type);
    placeFingers(fingers, this.get(orientations) ?? []);
  }
}

export const NEW_FINGERING_ENGRAVER: EngraverType = defineEngraver(
  'New_fingering_engraver',
  'Makes the fingerings, string numbers, articulations and harmonics of single notes in a chord.',
  NewFingeringEngraver,
  { Voice: 250, TabVoice: false, DrumVoice: false },
);
