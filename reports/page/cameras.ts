// The cameras of a viewer's two sides. They move as one, except to hold a mark that has moved far.
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import {
  type Box,
  type Camera,
  fitted,
  framed,
  holding,
  panned,
  type Size,
  union,
  zoomed,
} from './camera.ts';
import { recalled, useRemember } from './place.ts';

/** A mark's two places are framed together unless that costs more than this share of the zoom. */
const SHARED_ZOOM = 0.5;

export type Side = 'old' | 'new';

export interface Subject {
  /** Differs whenever the cameras must start afresh. */
  key: string;
  ink: Box;
  /** The change to keep in view. */
  focus: Partial<Record<Side, Box>>;
  /** Whether the reviewer chose it; otherwise the whole page is shown first. */
  isChosen: boolean;
  /** Whether each side has a pane of its own. */
  isSplit: boolean;
  size: Size;
}

interface State extends Record<Side, Camera> {
  key: string;
  /** Panning lets go of the change. */
  isHolding: boolean;
}

export interface Cameras extends Record<Side, Camera> {
  fit(): void;
  frame(): void;
  pan(dx: number, dy: number): void;
  /** About a point, in screen pixels from a pane's middle; without one, about the change. */
  zoom(factor: number, about?: [number, number]): void;
}

function boxesOf({ focus }: Subject): Record<Side, Box> | undefined {
  const [old, next] = [focus.old ?? focus.new, focus.new ?? focus.old];
  return old && next && { old, new: next };
}

function fit({ key, ink, size }: Subject): State {
  return { key, old: fitted(ink, size), new: fitted(ink, size), isHolding: true };
}

function start(subject: Subject): State {
  const { key, size, isChosen, isSplit } = subject;
  const boxes = boxesOf(subject);
  if (!boxes || !isChosen) return fit(subject);
  const [old, next, both] = [boxes.old, boxes.new, union([boxes.old, boxes.new])].map((box) =>
    framed(box, size),
  );
  const zoom = Math.min(old.zoom, next.zoom);
  return isSplit && both.zoom < SHARED_ZOOM * zoom
    ? { key, old: { ...old, zoom }, new: { ...next, zoom }, isHolding: true }
    : { key, old: both, new: both, isHolding: true };
}

function zoom(state: State, subject: Subject, factor: number, about?: [number, number]): State {
  const boxes = state.isHolding && (subject.isChosen || !about) ? boxesOf(subject) : undefined;
  const move = (side: Side): Camera => {
    const camera = state[side];
    if (!boxes) return zoomed(camera, factor, ...(about ?? []));
    const both = union([boxes.old, boxes.new]);
    const [dx, dy] = about ?? [
      ((both[0] + both[2]) / 2 - camera.x) * camera.zoom,
      ((both[1] + both[3]) / 2 - camera.y) * camera.zoom,
    ];
    const held = holding(zoomed(camera, factor, dx, dy), both, subject.size);
    return holding(held, boxes[subject.isSplit ? side : 'new'], subject.size);
  };
  return { ...state, old: move('old'), new: move('new') };
}

export function useCameras(subject: Subject): Cameras {
  const [moved, setMoved] = useState(() => recalled<State>('cameras'));
  const remember = useRemember('cameras');
  const latest = useRef(subject);
  latest.current = subject;
  const current = (state: State | undefined): State =>
    state?.key === latest.current.key ? state : start(latest.current);
  const state = current(moved);
  useLayoutEffect(() => remember(moved), [moved]);
  useLayoutEffect(() => {
    if (moved && moved.key !== subject.key) setMoved(undefined);
  }, [subject.key]);
  return {
    old: subject.isSplit ? state.old : state.new,
    new: state.new,
    fit: () => setMoved(fit(subject)),
    frame: () => setMoved(undefined),
    zoom: (factor, about) => setMoved((old) => zoom(current(old), subject, factor, about)),
    pan: (dx, dy) =>
      setMoved((before) => {
        const { key, old, new: next } = current(before);
        return { key, old: panned(old, dx, dy), new: panned(next, dx, dy), isHolding: false };
      }),
  };
}
