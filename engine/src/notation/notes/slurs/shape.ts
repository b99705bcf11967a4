import { Bezier, type Point, type Sided, Y, point } from '../../../base/index.ts';
import { isOnStaffLine, lineThickness } from '../../../layout/index.ts';
import { type Station, endsAt } from './attachments.ts';
import { Bow, heightAt, shoulderHeight } from './bow.ts';
import type { SlurScene } from './scene.ts';
import type { Note } from './setting.ts';

/** Where a slur passes a note between its ends. */
export interface Passing {
  readonly note: Note;
  /** Whether that is neither its first note nor its last. */
  readonly isInner: boolean;
  readonly y: number;
}

interface Arch {
  readonly curve: Bezier;
  /** Of its shoulders. */
  readonly height: number;
}

/** The curve with its crown moved by `shift`: the shoulders go that much further than the ends. */
function withCrownMoved({ p0, p1, p2, p3 }: Bezier, shift: number, pull: number): Bezier {
  const moved = ({ x, y }: Point, by: number): Point => point(x, y + by);
  const ends = shift * (1 - pull);
  const shoulders = ends + shift;
  return new Bezier(moved(p0, ends), moved(p1, shoulders), moved(p2, shoulders), moved(p3, ends));
}

/** Where a slur runs level, white shows between it and the staff line: more inside than outside. */
function withClearCrown(curve: Bezier, { setting, staff, details }: SlurScene): Bezier {
  const t = staff && curve.turningPoints(Y).at(0);
  if (!staff || t === undefined) return curve;
  const half = setting.space / 2;
  const crown = (curve.coordinate(t, Y) - staff.relative(setting.commonY, Y)) / half;
  const line = [Math.floor(crown), Math.ceil(crown)].find((at) => isOnStaffLine(staff, at));
  if (line === undefined) return curve;
  const away = crown > line ? 1 : -1;
  /** How much the crown follows the shoulders, and so how much of the slur's swell it has. */
  const pull = 3 * t * (1 - t);
  const white =
    Math.abs(crown - line) * half - (setting.thickness * pull) / 2 - lineThickness(staff);
  const wanted =
    away === setting.direction ? details.gapToStafflineInside : details.gapToStafflineOutside;
  return white < wanted ? withCrownMoved(curve, away * (wanted - white), pull) : curve;
}

/** A slur has the height that suits its length, or rises over what it spans as far as a bow can. */
function archOver({ left, right }: Sided<Point>, scene: SlurScene): Arch {
  const { setting, heightLimit, summits, details } = scene;
  const bow = new Bow(left, right, setting.direction, heightLimit, scene.eccentricity);
  const needed = Math.min(bow.heightOver(summits, details.closeToEdgeLength), bow.tallest);
  const height = Math.max(shoulderHeight(bow.length, heightLimit, scene.ratio), needed);
  return { curve: withClearCrown(bow.curve(height), scene), height };
}

/** A slur from one station to another. Each part is worked out only when a rule asks for it. */
export class SlurShape {
  private knownEnds: Sided<Point> | undefined = undefined;
  private knownArch: Arch | undefined = undefined;
  private knownPassings: Passing[] | undefined = undefined;

  constructor(
    readonly left: Station,
    readonly right: Station,
    private readonly scene: SlurScene,
  ) {}

  get rise(): number {
    return this.right.y - this.left.y;
  }

  get ends(): Sided<Point> {
    return (this.knownEnds ??= endsAt(this.left, this.right, this.scene.setting));
  }

  get arch(): Arch {
    return (this.knownArch ??= archOver(this.ends, this.scene));
  }

  get passings(): readonly Passing[] {
    if (this.knownPassings) return this.knownPassings;
    const { notes } = this.scene.setting;
    const { left, right } = this.ends;
    const passings: Passing[] = [];
    notes.forEach((note, i) => {
      if (note.x <= left.x || note.x >= right.x) return;
      const isInner = i > 0 && i < notes.length - 1;
      passings.push({ note, isInner, y: heightAt(this.arch.curve, note.x) });
    });
    return (this.knownPassings = passings);
  }
}
