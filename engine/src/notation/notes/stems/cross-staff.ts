import { Interval, X, Y } from '../../../base/index.ts';
import { Stencil, boxStencil } from '../../../drawing/index.ts';
import {
  type Acknowledgers,
  type Callback,
  Engraver,
  type EngraverType,
  type Grob,
  O,
  P,
  action,
  callback,
  defineEngraver,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  type MusicFunction,
  musicFunction,
  musicType,
  pushProperty,
  revertProperty,
  sequential,
} from '../../../music/index.ts';
import { sym } from '../../../scheme/index.ts';
import { stemDirection } from './heads.ts';
import { nominalHeight } from './staves.ts';
import { STEM } from './stem.ts';

/** Stems whose edges differ by less than this are in line, in staff spaces. */
const ALIGNMENT_TOLERANCE = 0.0001;

/** As a stem's `cross-staff`, it asks to be joined to a stem in another staff. */
export const connectAcrossStaves: Callback<boolean> = pureCallback(
  'cross-staff-connect',
  P.crossStaff,
  () => true,
);

/** The span takes the place of its root and of the stems in line with it, behind its heads. */
function joinStems(span: Grob): void {
  const { system, xParent: root } = span;
  if (!root) return;
  const edge = root.extent(system, X).lo;
  const joined = span.list(O.stems).filter((stem) => {
    const common = root.common(Y, [stem]);
    const rise = nominalHeight(root, common) - nominalHeight(stem, common);
    const isInLine = Math.abs(stem.extent(system, X).lo - edge) < ALIGNMENT_TOLERANCE;
    return isInLine && stemDirection(root) * rise > 0;
  });
  if (joined.length === 0) return span.suicide();
  span.set(O.stems, [root, ...joined]);
  for (const stem of span.list(O.stems)) stem.set(P.stencil, Stencil.EMPTY);
}

function printSpan(span: Grob): Stencil {
  const stems = span.list(O.stems);
  const height = stems.reduce(
    (all, stem) => all.union(stem.extent(span.system, Y)),
    Interval.EMPTY,
  );
  const own = height.shifted(-span.relative(span.system, Y));
  return boxStencil(stems[0].extent(stems[0], X), own, span.layout.number('blot-diameter'));
}

export const SPAN_STEM_ENGRAVER: EngraverType = defineEngraver(
  'Span_stem_engraver',
  'Joins the stems of `\\crossStaff` chords to a stem in another staff.',
  class extends Engraver {
    private stems: Grob[] = [];

    override acknowledgers(): Acknowledgers {
      return { 'stem-interface': (stem) => this.stems.push(stem) };
    }

    override processAcknowledged(): void {
      const { stems } = this;
      if (stems.length === 0) return;
      this.stems = [];
      const reaching = stems.filter((stem) => stem.data(P.crossStaff) === connectAcrossStaves);
      if (reaching.length === 0) return;
      // Where all stems ask to be joined, they are joined to each other.
      const plain = stems.filter((stem) => !reaching.includes(stem));
      for (const root of plain.length > 0 ? plain : reaching) {
        const others = reaching.filter((stem) => stem !== root);
        if (others.length > 0) this.makeSpan(root, others);
      }
    }

    private makeSpan(root: Grob, reaching: readonly Grob[]): void {
      const span = this.make(STEM);
      span.xParent = root;
      span.set(O.stems, reaching.slice());
      span.set(P.XOffset, 0);
      span.set(P.afterLineBreaking, action('stem-span::join', joinStems));
      span.set(P.crossStaff, true);
      span.set(P.YExtent, undefined);
      span.set(P.stencil, callback('stem-span-stencil', P.stencil, printSpan));
    }
  },
);

export const CROSS_STAFF: MusicFunction = musicFunction(
  'crossStaff',
  'Joins the stems of the music to those of another staff, and hides their flags.',
  [musicType],
  (_cx, notes) =>
    sequential([
      pushProperty('Bottom', 'Stem', ['cross-staff'], connectAcrossStaves),
      pushProperty('Bottom', 'Flag', ['style'], sym('no-flag')),
      notes,
      revertProperty('Bottom', 'Stem', 'cross-staff'),
      revertProperty('Bottom', 'Flag', 'style'),
    ]),
);
