/** The inked region of a page. All the rest of the page is white. */
export interface Pixels {
  /** The whole page, in pixels. */
  readonly pageWidth: number;
  readonly pageHeight: number;
  /** The region within the page. It has no size on a blank page. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** 1 (grey) unless the page uses colour; then 3 (red, green, blue). */
  readonly channels: 1 | 3;
  /** Row by row from the top; 255 is white. */
  readonly data: Uint8Array;
}
