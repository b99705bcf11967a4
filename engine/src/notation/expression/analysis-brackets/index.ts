import { LEFT, RIGHT, START, byDialect } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type Grob,
  type Listeners,
  type Notation,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addSupport } from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { boundIfOpen, spanCommands } from '../line-spanners/index.ts';
import { followDirection } from '../scripts/index.ts';
import { HORIZONTAL_BRACKET, HORIZONTAL_BRACKET_TEXT } from './grobs.ts';
import { O, WORDS } from './words.ts';

/** Whether a `^` or `_` before `\startGroup` counts. */
const takesWrittenSide = byDialect({ '2.24': false, '2.26': true });

interface Group {
  readonly bracket: Grob;
  readonly label: Grob;
}

class HorizontalBracketEngraver extends Engraver {
  /** From the outermost in. */
  private readonly open: Group[] = [];
  private readonly starts: StreamEvent[] = [];
  private readonly stops: StreamEvent[] = [];

  override listeners(): Listeners {
    return {
      'note-grouping-event': (event) =>
        (event.get(M.spanDirection) === START ? this.starts : this.stops).push(event),
    };
  }

  /** Of the brackets that start together, the first one written is the outermost. */
  override processMusic(): void {
    for (const event of this.starts) this.start(event);
  }

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => {
        for (const { bracket, label } of this.open) {
          addSupport(bracket, column);
          bracket.add(O.columns, column);
          for (const spanner of [bracket, label]) {
            boundIfOpen(spanner, LEFT, column);
            spanner.setBound(RIGHT, column);
          }
        }
      },
    };
  }

  override stopTimestep(): void {
    for (const { origin } of this.stops) {
      if (!this.open.pop()) this.cx.diagnostics.warning('do not have that many brackets', origin);
    }
    this.starts.length = this.stops.length = 0;
  }

  private start(event: StreamEvent): void {
    const bracket = this.make(HORIZONTAL_BRACKET, event);
    const label = this.make(HORIZONTAL_BRACKET_TEXT, bracket);
    if (takesWrittenSide(this.cx)) followDirection(bracket, event);
    label.xParent = label.yParent = bracket;
    label.set(O.bracket, bracket);
    bracket.set(O.bracketText, label);
    addSupport(label, bracket);
    for (const outer of this.open) {
      addSupport(outer.bracket, bracket);
      addSupport(outer.bracket, label);
    }
    this.open.push({ bracket, label });
  }
}

export const ANALYSIS_BRACKETS: Notation = {
  name: 'analysis-brackets',
  words: WORDS,
  grobs: [HORIZONTAL_BRACKET, HORIZONTAL_BRACKET_TEXT],
  engravers: [
    defineEngraver(
      'Horizontal_bracket_engraver',
      'Makes analysis brackets, which may be nested, and their labels.',
      HorizontalBracketEngraver,
    ),
  ],
  definitions: spanCommands('NoteGroupingEvent', 'startGroup', 'stopGroup'),
};
