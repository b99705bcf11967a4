import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Cameras } from './cameras.ts';

/** The turn of the wheel, in screen pixels, that zooms by e. */
const WHEEL_PER_ZOOM = 400;
/** A finger may slip by this many pixels and still tap. */
const SLIP = 4;

interface Props {
  /** At the left, and at the right. */
  labels: string[];
  cameras: Cameras;
  children: ComponentChildren;
}

interface Finger {
  x: number;
  y: number;
  isDragging: boolean;
}

function fromMiddle(pane: Element, x: number, y: number): [number, number] {
  const { left, top, width, height } = pane.getBoundingClientRect();
  return [x - left - width / 2, y - top - height / 2];
}

/** Pans by dragging; zooms by the wheel, or by two fingers. */
export function Pane({ labels, cameras, children }: Props): JSX.Element {
  const fingers = useRef(new Map<number, Finger>()).current;
  const lift = ({ pointerId }: PointerEvent): boolean => fingers.delete(pointerId);

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const about = fromMiddle(event.currentTarget as Element, event.clientX, event.clientY);
    cameras.zoom(Math.exp(-event.deltaY / WHEEL_PER_ZOOM), about);
  }

  function press({ pointerId, button, clientX, clientY, isPrimary }: PointerEvent): void {
    if (isPrimary) fingers.clear();
    if (button === 0) fingers.set(pointerId, { x: clientX, y: clientY, isDragging: false });
  }

  function drag({ pointerId, clientX: x, clientY: y, currentTarget, buttons }: PointerEvent): void {
    const [last, pane] = [fingers.get(pointerId), currentTarget as Element];
    if (!last || !buttons) return;
    if (!last.isDragging && Math.hypot(x - last.x, y - last.y) < SLIP) return;
    pane.setPointerCapture(pointerId);
    fingers.set(pointerId, { x, y, isDragging: true });
    const other = [...fingers].find(([id]) => id !== pointerId)?.[1];
    if (!other) return cameras.pan(last.x - x, last.y - y);
    const spread = (from: Pick<Finger, 'x' | 'y'>): number =>
      Math.max(1, Math.hypot(from.x - other.x, from.y - other.y));
    cameras.zoom(spread({ x, y }) / spread(last), fromMiddle(pane, other.x, other.y));
  }

  return (
    <div
      class="pane"
      onWheel={wheel}
      onPointerDown={press}
      onPointerMove={drag}
      onPointerUp={lift}
      onPointerCancel={lift}
    >
      {children}
      {labels.map((label) => (
        <span key={label} class="label">
          {label}
        </span>
      ))}
    </div>
  );
}

export function Divider({ at, onMove }: { at: number; onMove(to: number): void }): JSX.Element {
  function press(event: PointerEvent): void {
    event.stopPropagation();
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }
  function drag({ currentTarget, pointerId, clientX }: PointerEvent): void {
    const divider = currentTarget as Element;
    const pane = divider.parentElement?.getBoundingClientRect();
    if (pane && divider.hasPointerCapture(pointerId)) onMove((clientX - pane.left) / pane.width);
  }
  return (
    <i
      class="divider"
      style={{ left: `${at * 100}%` }}
      onPointerDown={press}
      onPointerMove={drag}
    />
  );
}
