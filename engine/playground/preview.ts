import type { Editor, Version } from './editor.ts';
import { byId, element } from './elements.ts';
import { Engraver } from './engraver.ts';
import type { Message, Outcome } from './protocol.ts';
import { ScoreView } from './score-view.ts';

/** The pause in typing after which the text is engraved. */
const PAUSE_MS = 250;

type State = 'working' | 'current' | 'faulty' | 'stale';

/** Keeps the score and the messages up with the editor, and says how far they are. */
export class Preview {
  private readonly engraver = new Engraver();
  private readonly score: ScoreView;
  /** The text that the pages were made of. */
  private shown: Version | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private readonly list = byId('messages');
  private readonly status = byId('status');
  private readonly stopButton = byId('stop');
  private readonly retryButton = byId('retry');

  constructor(private readonly editor: Editor) {
    // To take the focus would raise a phone's keyboard over the score.
    this.score = new ScoreView(
      (spot, isTouch) => this.shown && editor.goTo(spot, this.shown, !isTouch),
    );
    this.stopButton.addEventListener('click', () => this.stop());
    this.retryButton.addEventListener('click', () => this.update(0));
  }

  get hasPages(): boolean {
    return !this.score.isEmpty;
  }

  /** For another text: nothing of the last one stays. */
  restart(): void {
    this.score.show([]);
    this.list.replaceChildren();
    this.update(0);
  }

  update(delay: number = PAUSE_MS): void {
    clearTimeout(this.timer);
    this.say('working', 'Engraving…');
    this.timer = setTimeout(async () => {
      const { version, text } = this.editor;
      const outcome = await this.engraver.run({ text });
      if (outcome && version === this.editor.version) this.show(outcome, version);
    }, delay);
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.engraver.stop();
    this.say('stale', this.hasPages ? 'Stopped: the score is out of date' : 'Stopped');
  }

  private show({ ok, messages, pages }: Outcome, version: Version): void {
    this.editor.mark(messages, version);
    this.list.replaceChildren(...messages.map((message) => this.entry(message, version)));
    // While the text is broken, the last score stays.
    if (!ok && pages.length === 0) {
      return this.say(
        'stale',
        this.hasPages ? 'The text has errors: the score is out of date' : 'The text has errors',
      );
    }
    this.score.show(pages);
    this.shown = version;
    if (!ok) this.say('faulty', 'Engraved, with errors');
    else this.say('current', pages.length > 0 ? 'Up to date' : 'Nothing to show');
  }

  private entry({ severity, text, spot }: Message, version: Version): HTMLElement {
    const content = spot
      ? element(
          'button',
          { onclick: () => this.editor.goTo(spot, version) },
          `Line ${spot.line}: ${text}`,
        )
      : element('span', {}, text);
    return element('li', { className: severity }, content);
  }

  private say(state: State, text: string): void {
    document.body.dataset.state = state;
    this.status.textContent = text;
    this.stopButton.hidden = state !== 'working';
    this.retryButton.hidden = state !== 'stale';
  }
}
