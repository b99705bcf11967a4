import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Picture } from '../src/result.ts';
import type { ReviewData } from '../src/review-page.ts';
import { describeChange, describePlace, plural } from '../src/wording.ts';
import { type Box, boxOf, type Camera, projected, type Size } from './camera.ts';
import type { Comparison } from './comparisons.ts';
import { addressOf } from './review-state.ts';

/** In screen pixels: between a mark and its outline, and the least side of an outline. */
const CLEARANCE = 4;
const LEAST_OUTLINE = 12;
/** From these zooms on, the SVG is drawn; and where there is none, single pixels are shown. */
const VECTOR_ZOOM = 1.2;
const PIXEL_ZOOM = 5;

export interface Scene {
  data: ReviewData;
  comparison: Comparison;
  /** The index of the chosen change. */
  active: number;
  onPick(change: number): void;
}

interface Props extends Scene {
  side: 'old' | 'new' | 'diff';
  page: number;
  camera: Camera;
  size: Size;
  outlines: boolean;
  vectors: boolean;
  style?: { clipPath?: string; opacity?: number };
  class?: string;
}

function styleOf([left, top, right, bottom]: Box): Record<string, string> {
  return {
    left: `${left}px`,
    top: `${top}px`,
    width: `${right - left}px`,
    height: `${bottom - top}px`,
  };
}

function Ink({ picture, ...props }: Props & { picture: Picture }): JSX.Element {
  const { data, comparison, side, page, camera, size, vectors } = props;
  const [faulty, setFaulty] = useState<string[]>([]);
  const svg = side === 'new' ? comparison.pages[page].svg : undefined;
  const isVector = svg && vectors && camera.zoom >= VECTOR_ZOOM && !faulty.includes(svg.file);
  const drawn = isVector ? svg : picture;
  if (faulty.includes(drawn.file))
    return <p class="absent">The picture {drawn.file} is missing from the run's folder.</p>;
  return (
    <img
      key={drawn.file}
      src={addressOf(data, drawn.file)}
      alt={`${side} page ${page + 1}`}
      draggable={false}
      class={!isVector && camera.zoom >= PIXEL_ZOOM ? 'sharp' : ''}
      style={styleOf(projected(boxOf(drawn), camera, size))}
      onError={() => setFaulty([...faulty, drawn.file])}
    />
  );
}

function Outlines({ comparison, side, page, camera, size, active, onPick }: Props): JSX.Element {
  const outlines = comparison.changes.map((change, index) => {
    const own = side === 'diff' ? (change.new ?? change.old) : change[side];
    // The place of a chosen mark is shown on the side that lacks it too.
    const outline = own ?? (index === active ? (change.new ?? change.old) : undefined);
    if (outline?.page !== page) return null;
    const [left, top, right, bottom] = projected(outline.box, camera, size);
    if (right < 0 || bottom < 0 || left > size.width || top > size.height) return null;
    const [dx, dy] = [right - left, bottom - top].map((extent) =>
      Math.max(CLEARANCE, (LEAST_OUTLINE - extent) / 2),
    );
    // An edge that lies beyond the pane is drawn at its rim.
    const box: Box = [
      Math.max(left - dx, 0),
      Math.max(top - dy, 0),
      Math.min(right + dx, size.width),
      Math.min(bottom + dy, size.height),
    ];
    return (
      <button
        key={index}
        class={own ? 'outline' : 'outline vacant'}
        tabIndex={-1}
        style={styleOf(box)}
        aria-current={index === active}
        title={[describeChange(change), describePlace(change)].filter(Boolean).join(', ')}
        onClick={() => onPick(index)}
      />
    );
  });
  return <>{outlines}</>;
}

export function describeAbsence(
  { pages, names }: Comparison,
  side: 'old' | 'new',
  page: number,
): string {
  const count = pages.filter((each) => each[side]).length;
  return `No page ${page + 1}: the ${names[side]} side has ${plural(count, 'page')}.`;
}

/** One side of a page, with its changed marks outlined. */
export function Sheet(props: Props): JSX.Element {
  const { comparison, page, side, outlines } = props;
  const pictures = comparison.pages[page];
  const picture = pictures[side] ?? (side === 'diff' ? pictures.new : undefined);
  return (
    <div class={`sheet ${props.class ?? ''}`} data-side={side} style={props.style}>
      {picture ? (
        <Ink {...props} picture={picture} />
      ) : (
        <p class="absent">{describeAbsence(comparison, side === 'old' ? 'old' : 'new', page)}</p>
      )}
      {outlines && <Outlines {...props} />}
    </div>
  );
}
