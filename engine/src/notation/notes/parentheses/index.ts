import { type Compilation, Slot } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type Grob,
  type Notation,
  O,
  defineEngraver,
} from '../../../interpret/index.ts';
import {
  M,
  Music,
  musicFunction,
  overridePath,
  splitGrobPath,
  symbolsOrMusicType,
} from '../../../music/index.ts';
import { NIL, type Scm, T, cons, sym } from '../../../scheme/index.ts';
import { PARENTHESES, angledBrackets } from './parentheses.ts';
import { P, WORDS } from './words.ts';

export { parenthesisGlyphs, printParentheses } from './parentheses.ts';

class ParenthesisEngraver extends Engraver {
  /** Grobs with the same `parenthesis-id` share one pair. */
  private readonly shared = new Map<string, Grob>();

  override acknowledgers(): Acknowledgers {
    return {
      'grob-interface': (grob, maker) => {
        if (!grob.data(P.parenthesized) || !grob.get(P.parenthesized)) return;
        // An accidental draws parentheses of its own.
        if (!grob.has('accidental-interface')) {
          this.enclose(grob, maker);
        }
      },
    };
  }

  override stopTimestep(): void {
    if (this.shared.size > 0) this.shared.clear();
  }

  /** They are made where their host was, to follow the overrides in force there. */
  private enclose(host: Grob, maker: Engraver): void {
    const id = host.get(P.parenthesisId);
    let parentheses = id === undefined ? undefined : this.shared.get(id);
    if (!parentheses) {
      parentheses = maker.makeSticky(PARENTHESES, host);
      parentheses.set(O.stickyHost, host);
      parentheses.set(P.fontSize, parentheses.number(P.fontSize) + host.number(P.fontSize));
      if (id !== undefined) this.shared.set(id, parentheses);
    }
    parentheses.add(O.elements, host);
  }
}

const CHORDS_ENCLOSED = new Slot(() => ({ count: 0 }));

function tweak(music: Music, property: string, value: Scm): void {
  music.set(M.tweaks, cons(cons(sym(property), value), music.get(M.tweaks) ?? NIL));
}

function encloseMusic(cx: Compilation, music: Music): Music {
  if (music.name !== 'EventChord') {
    tweak(music, P.parenthesized.name, true);

    return music;
  }
  const id = sym(`parenthesized-chord-${++cx.use(CHORDS_ENCLOSED).count}`);
  for (const note of music.get(M.elements) ?? []) {
    if (!note.is('rhythmic-event')) continue;
    tweak(note, P.parenthesisId.name, id);
    tweak(note, P.parenthesized.name, true);
  }
  return music;
}

const parenthesize = musicFunction(
  'parenthesize',
  'Puts a note, a chord or a mark in parentheses; or the grobs of a name, at this moment.',
  [symbolsOrMusicType],
  (cx, target) => {
    if (target instanceof Music) return encloseMusic(cx, target);
    const path = splitGrobPath(T.symbols.decode(target));
    if (!path) {
      cx.diagnostics.error('bad grob property path', cx.location);
      return new Music('Music');
    }
    const override = overridePath(path.context, path.grob, [P.parenthesized.name], true);
    override.get(M.element)?.set(M.once, true);
    return override;
  },
);

export const PARENTHESIZING: Notation = {
  name: 'parentheses',
  words: WORDS,
  grobs: [PARENTHESES],
  engravers: [
    defineEngraver(
      'Parenthesis_engraver',
      'Puts parentheses round the grobs that are `parenthesized`.',
      ParenthesisEngraver,
      { Score: 210 },
    ),
  ],
  definitions: [parenthesize, angledBrackets],
};
