// The example of docs/adding-a-notation.md: \sigh draws a stroke over its note.
import { Interval } from '../../src/base/index.ts';
import { boxStencil } from '../../src/drawing/index.ts';
import {
  Engraver,
  type GrobType,
  type Listeners,
  type Notation,
  type StreamEvent,
  assign,
  callback,
  defineEngraver,
  defineGrob,
} from '../../src/interpret/index.ts';
import { command, music } from '../../src/music/index.ts';
import { C, P, WORDS } from './words.ts';

const SIGH: GrobType = defineGrob({
  name: 'Sigh',
  description: 'A stroke over the staff.',
  kind: 'item',
  interfaces: ['sigh-interface'],
  defaults: () => ({
    sighLength: 2,
    stencil: callback('sigh::print', P.stencil, (sigh) =>
      boxStencil(new Interval(0, sigh.number(P.sighLength)), new Interval(3, 3.2), 0),
    ),
  }),
});

class SighEngraver extends Engraver {
  private event: StreamEvent | undefined = undefined;

  override listeners(): Listeners {
    return { 'sigh-event': (event) => (this.event = event) };
  }

  override processMusic(): void {
    if (this.event && this.get(C.sighsAreShown)) this.make(SIGH, this.event);
    this.event = undefined;
  }
}

export const SIGHS: Notation = {
  name: 'sighs',
  words: WORDS,
  grobs: [SIGH],
  engravers: [
    defineEngraver('Sigh_engraver', 'Draws sighs.', SighEngraver, { Voice: 55, DrumVoice: false }),
  ],
  definitions: [command('sigh', () => music('SighEvent'))],
  contexts: () => [{ name: 'Score', operations: [assign(C.sighsAreShown, true)] }],
};
