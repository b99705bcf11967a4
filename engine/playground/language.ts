import {
  type CompletionContext,
  type CompletionResult,
  autocompletion,
} from '@codemirror/autocomplete';
import { indentOnInput, indentService } from '@codemirror/language';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  type Tooltip,
  hoverTooltip,
} from '@codemirror/view';
import { Source, completionsAt, highlights, hoverAt, indentsOf } from '../src/language/index.ts';
import { element } from './elements.ts';

const SOURCES = new WeakMap<Text, Source>();

/** Each version of the text is read once. */
function sourceOf({ doc }: EditorState): Source {
  const source = SOURCES.get(doc) ?? new Source(doc.toString());
  SOURCES.set(doc, source);
  return source;
}

function colours(state: EditorState): DecorationSet {
  const marks = highlights(sourceOf(state))
    .filter(({ start, end, kind }) => start < end && kind !== 'pitch')
    .map(({ start, end, kind }) => Decoration.mark({ class: `is-${kind}` }).range(start, end));
  return Decoration.set(marks, true);
}

/** Unasked, it offers nothing after a blank or a dot that belongs to a note. */
function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const found = completionsAt(sourceOf(state), pos);
  const isStarted = found && (found.start < pos || state.sliceDoc(pos - 1, pos) === '.');
  if (!found || !(explicit || isStarted)) return null;
  const options = found.options.map(({ label, usage, about, isLikely }) => ({
    label,
    info: [usage, about].filter(Boolean).join('\n') || undefined,
    boost: isLikely ? 1 : 0,
  }));
  return { from: found.start, options, validFor: /^\\?[\p{L}_-]*$/u };
}

function describe({ state }: EditorView, offset: number): Tooltip | null {
  const found = hoverAt(sourceOf(state), offset);
  const text = [found?.usage, found?.about].filter(Boolean).join('\n');
  if (!found || !text) return null;
  const dom = element('div', { className: 'about' }, text);
  return { pos: found.start, end: found.end, create: () => ({ dom }) };
}

/** While Enter is being handled, the new line is not yet in the text. */
const indentation = indentService.of(({ state, simulatedBreak }, offset) => {
  if (simulatedBreak !== offset) {
    const { from } = state.doc.lineAt(offset);
    return indentsOf(sourceOf(state), from, from).at(0)?.column ?? null;
  }
  const next = state.sliceDoc(offset, state.doc.lineAt(offset).to);
  const broken = new Source(
    `${state.sliceDoc(0, offset)}\n${/^\s*(\}|>>)/u.test(next) ? next : 'c'}`,
  );
  return indentsOf(broken, offset + 1, offset + 1).at(0)?.column ?? null;
});

/** The language server's highlighting, completion, descriptions and indentation. */
export const lilypond: Extension = [
  EditorView.decorations.compute(['doc'], colours),
  autocompletion({ override: [complete], icons: false }),
  hoverTooltip(describe),
  indentation,
  indentOnInput(),
  EditorState.languageData.of(() => [
    {
      commentTokens: { line: '%', block: { open: '%{', close: '%}' } },
      indentOnInput: /^\s*(\}|>>)$/u,
    },
  ]),
];
