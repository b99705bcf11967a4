import { type Point, shareBoxes } from '../base/index.ts';

/** An affine map. Each step that is added acts on a point before those that are there. */
export class Transform {
  static {
    shareBoxes(this);
  }

  static readonly IDENTITY: Transform = new Transform(1, 0, 0, 1, 0, 0);

  /** A point (u, v) goes to (xx u + xy v + x, yx u + yy v + y). */
  constructor(
    readonly xx: number,
    readonly yx: number,
    readonly xy: number,
    readonly yy: number,
    readonly x: number,
    readonly y: number,
  ) {}

  /** True if it neither turns nor mirrors. */
  get isUpright(): boolean {
    return this.xy === 0 && this.yx === 0 && this.xx > 0 && this.yy > 0;
  }

  /** True if a round pen stays round. */
  get isConformal(): boolean {
    const { xx, yx, xy, yy } = this;
    return Math.abs(xx * xx + yx * yx - xy * xy - yy * yy) + Math.abs(xx * xy + yx * yy) < 1e-3;
  }

  /** The mean factor by which lengths grow. */
  get magnification(): number {
    return Math.sqrt(Math.abs(this.xx * this.yy - this.xy * this.yx));
  }

  apply(u: number, v: number): Point {
    return { x: this.xx * u + this.xy * v + this.x, y: this.yx * u + this.yy * v + this.y };
  }

  moved(u: number, v: number): Transform {
    const { xx, yx, xy, yy, x, y } = this;
    return new Transform(xx, yx, xy, yy, xx * u + xy * v + x, yx * u + yy * v + y);
  }

  scaled(u: number, v: number): Transform {
    return new Transform(this.xx * u, this.yx * u, this.xy * v, this.yy * v, this.x, this.y);
  }

  /** Turns anticlockwise. */
  rotated(degrees: number, about: Point = { x: 0, y: 0 }): Transform {
    const cos = Math.cos((degrees * Math.PI) / 180);
    const sin = Math.sin((degrees * Math.PI) / 180);
    const { xx, yx, xy, yy, x, y } = this.moved(about.x, about.y);
    const turned = new Transform(
      xx * cos + xy * sin,
      yx * cos + yy * sin,
      xy * cos - xx * sin,
      yy * cos - yx * sin,
      x,
      y,
    );
    return turned.moved(-about.x, -about.y);
  }
}
