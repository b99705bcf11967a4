// Tells the changes that stand on their own from the shifts that only follow from them. A shift is
// folded under a cause only if the cause accounts for its direction and its size.
import { groupBy } from '../grouping.ts';
import { ACROSS_STAVES, type Band, bandsOf, traceBands } from './bands.ts';
import type { Breaks } from './breaks.ts';
import { Columns } from './columns.ts';
import {
  differs,
  displacement,
  type Finding,
  findingAbout,
  type Gauge,
  recolouring,
  redrawing,
} from './findings.ts';
import { BOTTOM, gapBetween, LEFT, type Motion, RIGHT, stretches, TOP } from './motion.ts';
import { isFurniture, isNote, middleY, type Placed } from './placed.ts';
import { bearersOf, reachesFor } from './riders.ts';

/** What is drawn out gains at most this much height for each space of width. */
const MAX_GAIN = { beam: 0.05, curve: 0.5 };

function glyphKinds({ glyphs }: Placed): string {
  return [...new Set(glyphs)].join();
}

/** What happened to one system, or to one line of page text. */
class SystemFolding {
  readonly bands: Band[];
  /** Every change to a mark, with the cause that it is folded under: itself, if no other. */
  readonly causes = new Map<Finding, Finding>();
  private readonly motions: Motion[];
  private readonly beams: Motion[];
  private readonly columns: Columns;

  /** `reflow` is the change of line breaks, if this system holds other bars; `turn` that of pages. */
  constructor(
    all: Motion[],
    presences: Finding[],
    private readonly gauge: Gauge,
    readonly reflow: Finding | undefined,
    turn: Finding | undefined,
  ) {
    this.motions = all.filter(({ old, new: mark }) => old.hasExtent && mark.hasExtent);
    this.beams = this.motions.filter(({ old }) => old.grob === 'Beam');
    this.bands = bandsOf(this.motions, gauge.precision);
    this.columns = new Columns(this.motions, gauge.precision);
    if (reflow) for (const motion of this.motions) this.followReflow(motion);
    const redrawn = new Map(all.flatMap((motion) => this.redrawn(motion)));
    const kept = this.motions.filter((motion) => !redrawn.has(motion) || this.keepsSize(motion));
    const sideways = (): Finding[] =>
      reflow ? [] : kept.flatMap((motion) => this.displaced(motion, LEFT));
    const symbols = [...presences, ...redrawn.values()].filter((finding) => finding !== undefined);
    // The columns' causes are found among the other marks; only then is an anchor's own shift known.
    const early = sideways();
    const gaps = reflow ? [] : this.columns.trace([...symbols, ...early], turn);
    const said = new Set(early.map(({ motion }) => motion));
    const late = sideways().filter(({ motion }) => !said.has(motion));
    const lifted = kept.flatMap((motion) =>
      this.comesOfStretching(motion) ? [] : this.displaced(motion, TOP),
    );
    const looks = all.flatMap((motion) => this.restyled(motion, redrawn.has(motion)));
    for (const finding of [...symbols, ...looks, ...early, ...gaps, ...late])
      this.causes.set(finding, finding);
    for (const entry of bearersOf([...symbols, ...lifted], gauge.precision))
      this.causes.set(...entry);
  }

  changesOf(band: Band): [Finding, Finding][] {
    const motions = new Set(band.motions);
    const away = ({ leader }: Band, { mark, old }: Finding): number =>
      Math.abs(middleY(mark.box) - middleY(old ? leader.old.box : leader.new.box));
    return [...this.causes].filter(([change]) =>
      change.motion
        ? motions.has(change.motion)
        : this.bands.every((other) => away(band, change) <= away(other, change)),
    );
  }

  /** Once the bands are traced: lists each mark that only shifted under what shifted it. */
  adoptFollowers(gaps: readonly Finding[]): void {
    const named = new Set<Motion | undefined>(gaps.map(({ motion }) => motion));
    const borne = new Map<Motion | undefined, Finding>();
    for (const [change, cause] of this.causes) {
      if (change === cause) named.add(change.motion);
      else borne.set(change.motion, cause);
    }
    for (const band of this.bands) {
      for (const motion of band.motions) {
        if (named.has(motion) || !differs(motion, this.gauge)) continue;
        const cause =
          borne.get(motion) ?? this.reflow ?? this.columns.causeOf(motion) ?? band.cause;
        (cause ?? this.bands.findLast((each) => each.cause)?.cause)?.followers.push(motion.new);
      }
    }
  }

  /** On another line, only a note and a stem of its own length must keep their place on the staff. */
  private followReflow({ old, new: mark, own }: Motion): void {
    const isBeamed = (): boolean =>
      this.beams.some((beam) =>
        [0, 1].every((axis) => gapBetween(beam.new.box, mark.box, axis) <= 0),
      );
    const isFixed = isNote(mark) || (mark.grob === 'Stem' && !isBeamed());
    const onStaff = (edge: number): number =>
      mark.box[edge] - mark.staffY - (old.box[edge] - old.staffY);
    for (const edge of [TOP, BOTTOM])
      own[edge] = isFixed && old.staff === mark.staff ? onStaff(edge) : 0;
  }

  private keepsSize({ shift }: Motion): boolean {
    return [LEFT, TOP].every(
      (axis) => Math.abs(shift[axis + 2] - shift[axis]) <= this.gauge.precision,
    );
  }

  /** A brace takes another glyph as its staves part, and a wavy line more as its notes do. */
  private redrawn(motion: Motion): [Motion, Finding | undefined][] {
    const words = redrawing(motion, this.gauge);
    if (!words) return [];
    const { old, new: mark } = motion;
    const { precision } = this.gauge;
    const parted = this.bands.some(
      ({ shift }) => Math.abs(shift - this.bands[0].shift) > precision,
    );
    const isDrawnOut =
      stretches(mark) && old.text === mark.text && glyphKinds(old) === glyphKinds(mark);
    const follows = ACROSS_STAVES.test(mark.grob)
      ? parted || this.reflow
      : isDrawnOut && (motion.stretch > precision || this.reflow);
    return [[motion, follows ? undefined : findingAbout(motion, words)]];
  }

  private displaced(motion: Motion, axis: number): Finding[] {
    return displacement(motion.new, motion.own, axis, this.gauge).map((words) =>
      findingAbout(motion, words),
    );
  }

  private comesOfStretching(motion: Motion): boolean {
    const { old, own, shift, stretch } = motion;
    const { precision } = this.gauge;
    const isStill = ({ own: edges }: Motion): boolean =>
      Math.max(Math.abs(edges[TOP]), Math.abs(edges[BOTTOM])) <= precision;
    if (old.grob === 'Stem') {
      return this.beams.some(
        (beam) =>
          beam.stretch > precision &&
          (isStill(beam) || this.comesOfStretching(beam)) &&
          reachesFor(motion, beam, precision),
      );
    }
    const drawnOut = Math.min(Math.abs(shift[RIGHT] - shift[LEFT]), stretch);
    return (
      stretches(old) &&
      Math.max(Math.abs(own[TOP]), Math.abs(own[BOTTOM])) <=
        MAX_GAIN[old.grob === 'Beam' ? 'beam' : 'curve'] * drawnOut
    );
  }

  /** Lines of another kind; or others in the same box, where nothing under them has moved. */
  private isReshaped(motion: Motion): boolean {
    const { old, new: mark, stretch } = motion;
    if (old.shape === mark.shape || this.reflow) return false;
    const [before, after] = [old, mark].map(({ shape }) => shape?.match(/.*\//)?.[0]);
    // Ledger lines come and go with the places of their notes.
    if (before && after && before !== after && mark.grob !== 'LedgerLineSpanner') return true;
    if (!mark.hasExtent) return !this.motions.some((other) => differs(other, this.gauge));
    return this.keepsSize(motion) && !(stretches(mark) && stretch > 0);
  }

  private restyled(motion: Motion, isRedrawn: boolean): Finding[] {
    const colour = recolouring(motion);
    const isReshaped = this.gauge.exact && !isRedrawn && this.isReshaped(motion);
    return [
      ...(colour ? [findingAbout(motion, colour)] : []),
      ...(isReshaped
        ? [findingAbout(motion, { kind: 'reshaped', verb: 'has another shape' })]
        : []),
    ];
  }
}

function inReadingOrder({ mark: a }: Finding, { mark: b }: Finding): number {
  return (
    a.page - b.page || a.system - b.system || a.box[LEFT] - b.box[LEFT] || a.box[TOP] - b.box[TOP]
  );
}

/** The changes that stand on their own, each with its followers. `presences` came or went. */
export function foldChanges(
  motions: Motion[],
  presences: Finding[],
  breaks: Breaks,
  gauge: Gauge,
): Finding[] {
  const cameOrWent = groupBy(presences, ({ mark }) => mark.system);
  const bySystem = groupBy(motions, ({ new: mark }) => (isFurniture(mark) ? mark : mark.system));
  const foldings = [...bySystem].map(([key, inSystem]) => {
    const isText = typeof key !== 'number';
    const reflow = isText ? undefined : breaks.reflowOf(key);
    const turn = inSystem[0].old.page === inSystem[0].new.page ? undefined : breaks.pages;
    return new SystemFolding(
      inSystem,
      isText ? [] : (cameOrWent.get(key) ?? []),
      gauge,
      reflow,
      turn,
    );
  });
  const owners = new Map(
    foldings.flatMap((folding) => folding.bands.map((band) => [band, folding] as const)),
  );
  const alone = presences.filter(({ mark }) => isFurniture(mark) || !bySystem.has(mark.system));
  const gaps = [...groupBy(owners.keys(), ({ leader }) => leader.new.page)].flatMap(
    ([page, bands]) =>
      traceBands(bands, {
        precision: gauge.precision,
        changesOf: (band) => owners.get(band)?.changesOf(band) ?? [],
        breakOf: (band, startsSystem) =>
          owners.get(band)?.reflow ?? (startsSystem ? breaks.restackingOf(band.leader) : undefined),
        inserted: alone.filter(({ mark }) => mark.page === page),
      }),
  );
  for (const folding of foldings) folding.adoptFollowers(gaps);
  const own = foldings.flatMap(({ causes }) =>
    [...causes].flatMap(([change, cause]) => (change === cause ? [change] : [])),
  );
  return [...alone, ...own, ...gaps].toSorted(inReadingOrder);
}
