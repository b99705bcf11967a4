import { acceptCompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import {
  type ChangeDesc,
  Compartment,
  EditorState,
  type Extension,
  type Text,
} from '@codemirror/state';
import {
  EditorView,
  drawSelection,
  highlightActiveLine,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { lilypond } from './language.ts';
import type { Message, Spot } from './protocol.ts';

/** The text at one time. What is said of its lines can be found again after later edits. */
export interface Version {
  readonly doc: Text;
  next?: { readonly changes: ChangeDesc; readonly version: Version };
}

/** Messages count columns with tab stops this far apart. */
const TAB_WIDTH = 8;
const DARK = matchMedia('(prefers-color-scheme: dark)');

function offsetOf(doc: Text, spot: Spot): number {
  const line = doc.line(Math.min(Math.max(spot.line, 1), doc.lines));
  let [offset, column] = [line.from, 0];
  for (const character of line.text) {
    if (column >= spot.column - 1) break;
    column += character === '\t' ? TAB_WIDTH - (column % TAB_WIDTH) : 1;
    offset += character.length;
  }
  return offset;
}

export class Editor {
  version: Version;
  private readonly view: EditorView;
  private readonly scheme = new Compartment();

  constructor(
    parent: HTMLElement,
    private readonly onEdit: () => void,
  ) {
    this.view = new EditorView({ parent });
    this.version = { doc: this.view.state.doc };
    DARK.addEventListener('change', () => {
      this.view.dispatch({
        effects: this.scheme.reconfigure(EditorView.darkTheme.of(DARK.matches)),
      });
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts on another text, with nothing to undo. */
  load(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions() }));
    this.version = { doc: this.view.state.doc };
  }

  goTo(spot: Spot, version: Version, takesFocus: boolean = true): void {
    const anchor = this.locate(spot, version);
    if (anchor === undefined) return;
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
    });
    if (takesFocus) this.view.focus();
  }

  mark(messages: readonly Message[], version: Version): void {
    const { state } = this.view;
    const diagnostics = messages.flatMap(({ severity, text, spot }) => {
      const from = spot && this.locate(spot, version);
      if (from === undefined) return [];
      const word = /^\S*/u.exec(state.sliceDoc(from, state.doc.lineAt(from).to))?.[0] ?? '';
      const level = severity === 'error' ? ('error' as const) : ('warning' as const);
      return [{ from, to: from + word.length, severity: level, message: text }];
    });
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  /** Nothing, if another text has been loaded since. */
  private locate(spot: Spot, from: Version): number | undefined {
    let [offset, version] = [offsetOf(from.doc, spot), from];
    for (; version.next; version = version.next.version)
      offset = version.next.changes.mapPos(offset, 1);
    return version === this.version ? offset : undefined;
  }

  private extensions(): Extension {
    return [
      lineNumbers(),
      lintGutter(),
      history(),
      drawSelection(),
      highlightActiveLine(),
      bracketMatching(),
      lilypond,
      EditorView.lineWrapping,
      EditorState.tabSize.of(TAB_WIDTH),
      this.scheme.of(EditorView.darkTheme.of(DARK.matches)),
      keymap.of([
        { key: 'Tab', run: acceptCompletion },
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
      ]),
      EditorView.contentAttributes.of({ 'aria-label': 'LilyPond source' }),
      EditorView.updateListener.of(({ docChanged, changes, state }) => {
        if (!docChanged) return;
        this.version.next = { changes: changes.desc, version: { doc: state.doc } };
        this.version = this.version.next.version;
        this.onEdit();
      }),
    ];
  }
}
