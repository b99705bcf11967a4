// Tells the changes that stand on their own from the shifts that only follow from them.
import { groupBy } from '../grouping.ts';
import type { Finding } from './findings.ts';
import type { Match } from './pairing.ts';
import { isNote, type Placed } from './placed.ts';

/** In staff spaces: how far beside a mark another may stand and still be attached to it. */
const REACH = 1;
/** In staff spaces: a mark without glyphs that is wider than this spans from note to note. */
const MIN_SPAN = 1;
/** These reach from staff to staff, and stretch with the distance between them. */
const BETWEEN_STAVES = /^(SpanBar|SystemStart\w+|InstrumentName)$/;

/** Each finding that stands on its own, with those that follow from it. */
export type Causes = Map<Finding, Finding[]>;

function isSpanning({ glyphs, text, box }: Placed): boolean {
  return !glyphs && !text && box[2] - box[0] > MIN_SPAN;
}

function isBeside(a: Placed, b: Placed): boolean {
  return a.box[0] < b.box[2] + REACH && b.box[0] < a.box[2] + REACH;
}

function isShiftedBeam({ mark, dy, dHeight }: Finding): boolean {
  return mark.grob === 'Beam' && (dy !== 0 || dHeight !== 0);
}

/** A beam is placed first, and its stems then reach for it. */
function reachesFor({ kind, mark, dWidth }: Finding, { mark: beam }: Finding): boolean {
  const touches = (axis: number): boolean =>
    mark.box[axis] <= beam.box[axis + 2] && beam.box[axis] <= mark.box[axis + 2];
  return mark.grob === 'Stem' && kind === 'resized' && dWidth === 0 && touches(0) && touches(1);
}

/** Whether `finding` rides on `cause`, as a flag on a longer stem or a dot on a moved head. */
function ridesOn(finding: Finding, cause: Finding, precision: number): boolean {
  if (finding.kind !== 'moved' || !finding.dy || finding.mark.grob === cause.mark.grob)
    return false;
  if (finding.mark.staff !== cause.mark.staff || !isBeside(finding.mark, cause.mark)) return false;
  if (cause.kind === 'resized') return Math.abs(finding.dy) <= Math.abs(cause.dHeight) + precision;
  return (
    cause.kind === 'moved' && isNote(cause.mark) && Math.abs(finding.dy - cause.dy) <= precision
  );
}

/** What happened to one system. */
class SystemFolding {
  private readonly respaced: boolean;

  constructor(
    private readonly findings: Finding[],
    private readonly precision: number,
    private readonly staffMoved: boolean,
  ) {
    this.respaced = findings.some(
      ({ mark, dx }) => dx !== 0 && (isNote(mark) || mark.grob === 'BarLine'),
    );
  }

  /** Adds this system's causes. `earlier` is the last cause before the system. */
  foldInto(causes: Causes, earlier: Finding | undefined): Finding | undefined {
    const sideways = this.findings.filter((finding) => this.followsSpacing(finding));
    const lifted = this.findings.filter((finding) => this.followsStaves(finding));
    const passive = new Set([...sideways, ...lifted]);
    const own = this.foldRiders(
      this.findings.filter((finding) => !passive.has(finding)),
      causes,
    );
    const adopt = (
      cause: Finding | undefined,
      followers: Finding[],
      first: Finding | undefined,
    ): void => {
      const leader = cause ?? first;
      if (!leader) return;
      if (!cause) own.push(leader);
      causes.set(
        leader,
        (causes.get(leader) ?? []).concat(followers.filter((each) => each !== leader)),
      );
    };
    const widening = own.find(
      ({ kind, dx, dWidth }) => dx || dWidth || (kind !== 'moved' && kind !== 'resized'),
    );
    adopt(
      widening ?? own[0],
      sideways,
      sideways.find(({ kind }) => kind === 'moved') ?? sideways[0],
    );
    const rest = lifted.filter((finding) => !sideways.includes(finding));
    adopt(own[0] ?? earlier, rest, rest.find(({ mark }) => mark.grob === 'StaffSymbol') ?? rest[0]);
    return own.at(-1) ?? earlier;
  }

  /** Gives the findings that ride on no other. */
  private foldRiders(findings: Finding[], causes: Causes): Finding[] {
    const beams = findings.filter(isShiftedBeam);
    const bearers = findings.filter(({ kind, mark }) => kind === 'resized' || isNote(mark));
    const beamOf = (finding: Finding): Finding | undefined =>
      beams.find((beam) => reachesFor(finding, beam));
    const leaderOf = (finding: Finding): Finding => {
      if (beams.includes(finding)) return finding;
      const bearer = bearers.includes(finding)
        ? finding
        : bearers.find((each) => ridesOn(finding, each, this.precision));
      return bearer ? (beamOf(bearer) ?? bearer) : finding;
    };
    const led = groupBy(findings, leaderOf);
    for (const [leader, all] of led)
      causes.set(
        leader,
        all.filter((finding) => finding !== leader),
      );
    return [...led.keys()];
  }

  /** When the notes are spaced anew, all slides along the staff, and what spans them stretches. */
  private followsSpacing({ kind, mark, dy, dWidth }: Finding): boolean {
    if (!this.respaced) return false;
    return kind === 'moved' ? dy === 0 : kind === 'resized' && dWidth !== 0 && isSpanning(mark);
  }

  private followsStaves({ kind, mark, dx, dWidth }: Finding): boolean {
    if (kind === 'carried') return true;
    if (mark.grob === 'StaffSymbol') return kind === 'moved' && dx === 0;
    const kept = kind !== 'added' && kind !== 'removed';
    return (
      this.staffMoved && kept && BETWEEN_STAVES.test(mark.grob) && (kind === 'redrawn' || !dWidth)
    );
  }
}

export function foldFindings(
  findings: Finding[],
  matches: readonly Match[],
  precision: number,
): Causes {
  const staves = matches.filter(
    ({ old, new: mark }) =>
      mark.grob === 'StaffSymbol' && Math.abs(mark.staffY - old.staffY) > precision,
  );
  const restacked = new Set(staves.map((match) => match.new.system));
  const causes: Causes = new Map();
  let earlier: Finding | undefined;
  for (const [system, inSystem] of groupBy(findings, ({ mark }) => mark.system)) {
    earlier = new SystemFolding(inSystem, precision, restacked.has(system)).foldInto(
      causes,
      earlier,
    );
  }
  return causes;
}
