import { Score, type TagEdit, editMusic } from '../../music/index.ts';
import type { MarkupStyle } from './style.ts';

/** The edits of tagged markup that are in force, the innermost first, as a markup property. */
class TagEdits {
  constructor(readonly edits: readonly TagEdit[]) {}

  describe(): string {
    return '#<Tag edits>';
  }
}

export function tagEditsOf(style: MarkupStyle): readonly TagEdit[] {
  const found = style.lookup('tag-edits');
  return found instanceof TagEdits ? found.edits : [];
}

export function underTagEdits(style: MarkupStyle, edits: readonly TagEdit[]): MarkupStyle {
  return style.with({ 'tag-edits': new TagEdits(edits) });
}

/** The edits reach into a score within markup. */
export function withTagEdits(style: MarkupStyle, score: Score): Score {
  const edits = tagEditsOf(style);
  if (edits.length === 0) return score;
  const music = edits.reduce((each, edit) => editMusic(style.cx, each, edit), score.music.clone());
  return Object.assign(new Score(music), score, { music });
}
