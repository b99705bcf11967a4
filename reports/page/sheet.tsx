import type { JSX } from 'preact';
import type { CaseResult } from '../src/result.ts';
import { describeChange, describePlace } from '../src/wording.ts';
import type { Camera } from './camera.ts';

/** In pixels of the page, between a mark and its outline. */
const CLEARANCE = 3;
/** From this zoom on, single pixels are shown sharp. */
const PIXEL_ZOOM = 4;

export interface Scene {
  entry: CaseResult;
  embedded: Record<string, string> | undefined;
  page: number;
  /** The index of the chosen change. */
  active: number;
  onPick(change: number): void;
}

interface Props extends Scene {
  side: 'old' | 'new' | 'diff';
  camera: Camera;
  outlines: boolean;
  style?: { clipPath?: string; opacity?: number };
  class?: string;
}

function place(
  left: number,
  top: number,
  width: number,
  height: number,
  { x, y, zoom }: Camera,
): Record<string, string> {
  return {
    left: `calc(50% + ${(left - x) * zoom}px)`,
    top: `calc(50% + ${(top - y) * zoom}px)`,
    width: `${width * zoom}px`,
    height: `${height * zoom}px`,
  };
}

/** One side of a page, with its changed marks outlined. */
export function Sheet({
  entry,
  embedded,
  page,
  side,
  camera,
  outlines,
  active,
  onPick,
  ...rest
}: Props): JSX.Element {
  const pictures = entry.pages[page];
  const picture = pictures[side] ?? (side === 'diff' ? pictures.new : undefined);
  const address =
    picture &&
    (embedded?.[picture.file] ?? picture.file.split('/').map(encodeURIComponent).join('/'));
  return (
    <div class={`sheet ${rest.class ?? ''}`} data-side={side} style={rest.style}>
      {picture && (
        <img
          src={address}
          alt={`${side} page ${page + 1}`}
          draggable={false}
          class={camera.zoom >= PIXEL_ZOOM ? 'sharp' : ''}
          style={place(picture.left, picture.top, picture.width, picture.height, camera)}
        />
      )}
      {outlines &&
        entry.explanation?.changes.map((change, index) => {
          const outline = side === 'diff' ? (change.new ?? change.old) : change[side];
          if (outline?.page !== page) return null;
          const [left, top, right, bottom] = outline.box;
          const style = place(
            left - CLEARANCE,
            top - CLEARANCE,
            right - left + 2 * CLEARANCE,
            bottom - top + 2 * CLEARANCE,
            camera,
          );
          return (
            <button
              key={index}
              class="outline"
              tabIndex={-1}
              style={style}
              aria-current={index === active}
              title={`${describeChange(change)} (${describePlace(change)})`}
              onClick={() => onPick(index)}
            />
          );
        })}
    </div>
  );
}
