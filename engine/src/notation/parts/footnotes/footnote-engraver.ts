import { LEFT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Callback,
  Engraver,
  type EngraverType,
  type GrobType,
  O,
  defineEngraver,
  defineGrob,
  eventOf,
  pureCallback,
} from '../../../interpret/index.ts';
import type { Key } from '../../../music/index.ts';
import { hostOf, keepOnePiece, printBalloon } from './balloon.ts';
import { M, P } from './words.ts';

function fromEvent<Value>(key: Key<Value>): Callback<Value> {
  return pureCallback(`footnote-interface::calc-${key.name}`, key, (grob) => grob.event?.get(key));
}

function fromHost<Value>(key: Key<Value>): Callback<Value> {
  return new Callback(`footnote-interface::inherit-${key.name}`, key, (grob) =>
    hostOf(grob)?.get(key),
  );
}

export const Footnote: GrobType = defineGrob({
  name: 'Footnote',
  description: 'The mark of a footnote or an in-note, next to the grob that it comments on.',
  kind: 'sticky',
  interfaces: [
    'balloon-interface',
    'font-interface',
    'footnote-interface',
    'sticky-grob-interface',
    'text-interface',
  ],
  defaults: () => ({
    afterLineBreaking: keepOnePiece,
    annotationBalloon: false,
    annotationLine: true,
    automaticallyNumbered: fromEvent(M.automaticallyNumbered),
    breakVisibility: fromHost(P.breakVisibility),
    crossStaff: fromHost(P.crossStaff),
    footnote: true,
    footnoteText: fromEvent(M.footnoteText),
    spannerPlacement: LEFT,
    stencil: printBalloon,
    text: fromEvent(M.text),
    XExtent: false,
    XOffset: fromEvent(M.XOffset),
    YExtent: false,
    YOffset: fromEvent(M.YOffset),
  }),
});

class FootnoteEngraver extends Engraver {
  override acknowledgers(): Acknowledgers {
    return {
      'grob-interface': (host) => {
        const music = host.get(P.footnoteMusic);
        if (!music) return;
        host.set(P.footnoteMusic, undefined);
        const note = this.makeSticky(Footnote, host);
        note.cause = eventOf(music);
        note.set(O.stickyHost, host);
      },
    };
  }
}

export const FOOTNOTE_ENGRAVER: EngraverType = defineEngraver(
  'Footnote_engraver',
  'Makes a footnote for each grob that has been given one.',
  FootnoteEngraver,
  { Score: 240 },
);
