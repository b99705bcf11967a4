import { CENTER, DOWN, LEFT, RIGHT, X, Y, point } from '../../../base/index.ts';
import {
  type Color,
  type MarkupStyle,
  Stencil,
  WHITE,
  arcCurves,
  circled,
  closedCurves,
  interpretMarkup,
  lineStencil,
  markup,
  roundStroke,
} from '../../../drawing/index.ts';
import { type Scm, T, entry, list, lookup, toArray } from '../../../scheme/index.ts';
import { type Action, type Closure, readCommand } from './fingering.ts';
import {
  type Instrument,
  type KeyGroup,
  type KeyShape,
  MIDDLE,
  SPARE_KEYS,
} from './instruments.ts';
import { traceForm } from './key-forms.ts';

type Hand = KeyGroup['hand'];
type Fingering = Readonly<Record<Hand, ReadonlyMap<string, Action>>>;

const GREY: Color = [0.7, 0.7, 0.7, 1];
/** The opening of a depressed ring, as a share of the hole. */
const RING_OPENING = 0.6;
/** In radii of a hole: from the middle to the names of keys. */
const NAME_DISTANCE = 1.5;
/** In radii of a hole: half the line between the hands. */
const LINE_REACH = 0.8;
/** How far the sharp or flat of a name is raised, in staff spaces. */
const SIGN_RISE = 0.9;

/** In radii of a hole: the baseline of names above the holes, and the gap between them. */
const ABOVE_HOLES = 17.5;
const OCTAVE_KEY_GAP = 0.5;
const FIGURE_SIZE = -3;

/** A key for a low note has a small letter, and a key for a high one an `h` before it. */
function titleOf(name: string, letter: string | undefined): string {
  if (!letter) return name.slice(0, 3);
  if (/^(low|front)-/.test(name)) return letter;
  return (/^(high|lh)-/.test(name) ? name[0] : '') + letter.toUpperCase();
}

export function keysOf({ holes, groups }: Instrument, hand: Hand): string[] {
  const own = groups.filter((group) => group.hand === hand).flatMap((group) => group.keys);
  return [...(hand === 'cc' ? holes : []), ...own].map(([name]) => name);
}

export class Diagram {
  private readonly size: number;
  private readonly pen: number;
  private readonly details: Scm | undefined;

  constructor(
    private readonly style: MarkupStyle,
    private readonly instrument: Instrument,
  ) {
    this.size = style.number('size', 1);
    this.pen = this.size * style.number('thickness', 0.1);
    this.details = style.lookup('woodwind-diagram-details');
  }

  /** With no commands at all, it shows every key of the instrument. */
  draw(commands: Scm): Stencil {
    const fingering = {
      cc: this.read(commands, 'cc'),
      lh: this.read(commands, 'lh'),
      rh: this.read(commands, 'rh'),
    };
    const { holes, groups } = this.instrument;
    const isGraphical = this.style.flag('graphical', true);
    const showsAll = toArray(commands).length === 0;
    const pressed = groups.filter(({ hand, keys }) =>
      keys.some(([name]) => fingering[hand].has(name)),
    );
    const isInUse = (group: KeyGroup): boolean =>
      pressed.some((each) => each === group || (group.thumb && each.thumb === group.thumb));
    const shown = groups.filter(
      (group) =>
        (isGraphical || group.hand === 'cc' || group.named === 'drawn') &&
        (showsAll || isInUse(group)),
    );
    const lift = (what: string): number =>
      this.size * shown.reduce((sum, { lifts }) => sum + (lifts?.[0].test(what) ? lifts[1] : 0), 0);
    const reach = Math.min(-LINE_REACH, ...shown.map(({ lineFrom = 0 }) => lineFrom));
    const [from, to] = [reach, LINE_REACH].map((x) =>
      point(x * this.size, MIDDLE * this.size + lift('line')),
    );
    const column: KeyGroup = { hand: 'cc', keys: holes };
    return Stencil.combine([
      lineStencil(from, to, 2 * this.pen),
      ...[column, ...shown].flatMap(({ hand, keys, overlaps }) =>
        (overlaps ? keys.toSorted((a, b) => a[1] - b[1]) : keys).map((key) => {
          const action = fingering[hand].get(key[0]);
          const shape = this.key(key, action, overlaps).moved(0, lift(`${hand} ${key[0]}`));
          if (action || !SPARE_KEYS.includes(key[0])) return shape;
          return showsAll ? new Stencil(undefined, shape.x, shape.y) : Stencil.EMPTY;
        }),
      ),
      ...(isGraphical ? [] : this.names(fingering)),
    ]);
  }

  private read(commands: Scm, hand: Hand): Map<string, Action> {
    const keys = keysOf(this.instrument, hand);
    const actions = (entry(commands, hand, T.symbols) ?? []).flatMap((command) => {
      const found = readCommand(command, keys);
      if (!found) this.style.warn(`this woodwind has no key \`${command}' in \`${hand}'`);
      return found ? [found] : [];
    });
    return new Map(actions);
  }

  /** What is closed throughout is black, and what a trill opens and closes is grey. */
  private key(
    [, x, y, rx, ry, tilt = 0, form]: KeyShape,
    action: Action | undefined,
    isOpaque: boolean = false,
  ): Stencil {
    const radii = point(rx * this.size, ry * this.size);
    const path = form
      ? traceForm(form, radii)
      : closedCurves(arcCurves(point(0, 0), radii, 0, 360));
    const outline = path.stencil(roundStroke(this.pen), false);
    // Only a hole can be partly closed.
    const cover = (closure: Closure): Stencil =>
      form && closure ? path.stencil(roundStroke(0), true) : this.cover(radii.x, radii.y, closure);
    const layers = [
      isOpaque ? path.stencil(roundStroke(3 * this.pen), true).colored(WHITE) : Stencil.EMPTY,
      action?.trill === undefined ? Stencil.EMPTY : cover(action.trill).colored(GREY),
      action ? cover(action.closure) : Stencil.EMPTY,
      outline,
    ];
    const upright = Stencil.combine(layers).withExtents(outline.x, outline.y);
    return (tilt ? upright.rotated(tilt, point(0, 0)) : upright).moved(
      x * this.size,
      y * this.size,
    );
  }

  private cover(rx: number, ry: number, closure: Closure): Stencil {
    if (closure === 0) return Stencil.EMPTY;
    const centre = point(0, 0);
    if (closure === 'ring') {
      const middle = (1 + RING_OPENING) / 2;
      const ring = closedCurves(arcCurves(centre, point(rx * middle, ry * middle), 0, 360));
      return ring.stencil(roundStroke((1 - RING_OPENING) * Math.min(rx, ry)), false);
    }
    // The finger covers the hole from below, or from the side that `fill-angle` turns that to.
    const angle = (entry(this.details, 'fill-angle', T.number) ?? 0) - 90;
    const spread = (Math.acos(1 - 2 * closure) * 180) / Math.PI;
    return closedCurves(arcCurves(centre, point(rx, ry), angle - spread, angle + spread)).stencil(
      roundStroke(0),
      true,
    );
  }

  /** Each hand's keys are named in a row at its foot: the left's on the right, and the reverse. */
  private names(fingering: Fingering): Stencil[] {
    return (['lh', 'rh'] as const).flatMap((hand) => {
      const [side, foot] = hand === 'lh' ? [RIGHT, MIDDLE] : [LEFT, 0];
      const labels = (way: KeyGroup['named']): Stencil[] =>
        this.instrument.groups
          .filter((group) => group.hand === hand && group.named === way)
          .flatMap(({ keys }) => keys)
          .flatMap(([name]) => {
            const action = fingering[hand].get(name);
            return action ? this.label(name, action) : [];
          });
      const row = (way: KeyGroup['named'], gap: number = 0): Stencil =>
        labels(way).reduce((before, label) => before.beside(X, RIGHT, label, gap), Stencil.EMPTY);
      const column = labels('column').reduce(
        (above, label) => above.beside(Y, DOWN, label),
        Stencil.EMPTY,
      );
      const placed = (names: Stencil, toward: number, y: number): Stencil =>
        names
          .aligned(X, -toward)
          .scaled(this.size, this.size)
          .moved(toward * NAME_DISTANCE * this.size, y * this.size);
      return [
        placed(row(undefined), side, foot),
        placed(row('across'), -side, foot),
        placed(column.aligned(Y, CENTER), LEFT, MIDDLE),
        placed(row('above', OCTAVE_KEY_GAP), CENTER, ABOVE_HOLES),
      ];
    });
  }

  private label(name: string, action: Action): Stencil {
    const word = name.slice(name.indexOf('-') + 1);
    const [, letter, ending] = /^([a-g])(is|es)?$/.exec(word) ?? [];
    const sign = ending
      ? [
          markup.raise.of(
            SIGN_RISE,
            markup.fontsize.of(-2, (ending === 'is' ? markup.sharp : markup.flat).of()),
          ),
        ]
      : [];
    const number = ['one', 'two', 'three', 'four'].indexOf(word) + 1;
    const title = number
      ? markup.fontsize.of(FIGURE_SIZE, markup.number.of(`${number}`))
      : titleOf(name, letter);
    const text = interpretMarkup(this.style, markup.concat.of(list(title, ...sign)));
    if (action.trill === undefined) return text;
    return lookup(this.details, 'text-trill-circled') === false
      ? text.colored(GREY)
      : circled(text, this.pen, 0.2);
  }
}
