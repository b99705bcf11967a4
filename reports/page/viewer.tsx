import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Camera, fitted, panned, zoomed } from './camera.ts';
import { useKeys } from './keys.tsx';
import { type Scene, Sheet } from './sheet.tsx';

const MODES = {
  side: 'Side by side',
  slider: 'Slider',
  onion: 'Onion skin',
  blink: 'Blink',
  diff: 'Diff',
};
const ZOOM_STEP = 1.4;
const BLEND_STEP = 0.05;
/** In screen pixels: one press of an arrow, and the turn of the wheel that zooms by e. */
const PAN_STEP = 80;
const WHEEL_PER_ZOOM = 400;

type Mode = keyof typeof MODES;

/** How pages are shown. It stays as it is from case to case. */
export interface Look {
  mode: Mode;
  /** Where the slider stands, and how much of the new page the onion skin shows. */
  blend: number;
  outlines: boolean;
}

interface Props extends Scene {
  onPage(page: number): void;
  look: Look;
  onLook(look: Look): void;
}

type Move = (change: (camera: Camera) => Camera) => void;

function Pane({
  label,
  move,
  children,
}: {
  label: string;
  move: Move;
  children: ComponentChildren;
}): JSX.Element {
  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const { left, top, width, height } = (
      event.currentTarget as HTMLElement
    ).getBoundingClientRect();
    const [dx, dy] = [event.clientX - left - width / 2, event.clientY - top - height / 2];
    move((camera) => zoomed(camera, Math.exp(-event.deltaY / WHEEL_PER_ZOOM), dx, dy));
  }
  function drag({ buttons, movementX, movementY }: PointerEvent): void {
    if (buttons === 1) move((camera) => panned(camera, -movementX, -movementY));
  }
  return (
    <div class="pane" onWheel={wheel} onPointerMove={drag}>
      {children}
      <span class="label">{label}</span>
    </div>
  );
}

function Panes({
  look: { mode, blend, outlines },
  camera,
  move,
  ...scene
}: Props & { camera: Camera; move: Move }): JSX.Element {
  const shared = { ...scene, camera, outlines };
  if (!isCompared(scene)) {
    const side = scene.entry.pages[scene.page].new ? 'new' : 'old';
    return (
      <Pane label={side} move={move}>
        <Sheet {...shared} side={side} />
      </Pane>
    );
  }
  if (mode === 'side') {
    return (
      <>
        {(['old', 'new'] as const).map((side) => (
          <Pane key={side} label={side} move={move}>
            <Sheet {...shared} side={side} />
          </Pane>
        ))}
      </>
    );
  }
  if (mode === 'diff')
    return (
      <Pane label="red went, green came" move={move}>
        <Sheet {...shared} side="diff" />
      </Pane>
    );
  const style = {
    slider: { clipPath: `inset(0 0 0 ${blend * 100}%)` },
    onion: { opacity: blend },
    blink: {},
  }[mode];
  return (
    <Pane label={mode === 'slider' ? 'old | new' : 'old and new'} move={move}>
      <Sheet {...shared} side="old" />
      <Sheet {...shared} side="new" class={mode} style={style} />
      {mode === 'slider' && <i class="divider" style={{ left: `${blend * 100}%` }} />}
    </Pane>
  );
}

function isCompared({ entry }: Scene): boolean {
  return entry.explanation !== undefined;
}

export function Viewer(props: Props): JSX.Element {
  const { entry, page, onPage, active, look, onLook } = props;
  const stage = useRef<HTMLDivElement>(null);
  const [camera, move] = useState<Camera>({ x: 0, y: 0, zoom: 1 });
  const turn = (by: number): void => onPage(entry.pages[page + by] ? page + by : page);
  const zoom = (factor: number) => (): void => move((before) => zoomed(before, factor));
  const pan = (dx: number, dy: number) => (): void =>
    move((before) => panned(before, dx * PAN_STEP, dy * PAN_STEP));
  const blend = (value: number): void =>
    onLook({ ...look, blend: Math.min(1, Math.max(0, value)) });
  const toggleOutlines = (): void => onLook({ ...look, outlines: !look.outlines });
  const modes = Object.keys(MODES) as Mode[];

  function fit(): void {
    const pane = stage.current?.firstElementChild;
    if (pane) move(fitted(entry.pages[page], pane.clientWidth, pane.clientHeight));
  }

  useLayoutEffect(fit, [page]);
  useLayoutEffect(() => {
    const change = entry.explanation?.changes[active];
    const [box, pane] = [(change?.new ?? change?.old)?.box, stage.current?.firstElementChild];
    if (!box || !pane) return;
    const [x, y] = [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
    const isInView = (view: Camera): boolean =>
      2 * view.zoom * Math.abs(x - view.x) < pane.clientWidth &&
      2 * view.zoom * Math.abs(y - view.y) < pane.clientHeight;
    move((before) => (isInView(before) ? before : { ...before, x, y }));
  }, [active]);
  useKeys({
    ...Object.fromEntries(modes.map((mode, index) => [index + 1, () => onLook({ ...look, mode })])),
    '+': zoom(ZOOM_STEP),
    '=': zoom(ZOOM_STEP),
    '-': zoom(1 / ZOOM_STEP),
    0: fit,
    ']': () => turn(1),
    '[': () => turn(-1),
    ',': () => blend(look.blend - BLEND_STEP),
    '.': () => blend(look.blend + BLEND_STEP),
    m: toggleOutlines,
    ArrowLeft: pan(-1, 0),
    ArrowRight: pan(1, 0),
    ArrowUp: pan(0, -1),
    ArrowDown: pan(0, 1),
  });

  return (
    <div class="viewer">
      <div class="tools">
        {isCompared(props) && (
          <>
            <div class="segments">
              {modes.map((mode, index) => (
                <button
                  key={mode}
                  title={`Key: ${index + 1}`}
                  aria-pressed={mode === look.mode}
                  onClick={() => onLook({ ...look, mode })}
                >
                  {MODES[mode]}
                </button>
              ))}
            </div>
            <button aria-pressed={look.outlines} title="Key: m" onClick={toggleOutlines}>
              Outlines
            </button>
            {(look.mode === 'slider' || look.mode === 'onion') && (
              <input
                type="range"
                aria-label="Old to new"
                min={0}
                max={1}
                step={0.005}
                value={look.blend}
                onInput={(event) => blend(event.currentTarget.valueAsNumber)}
              />
            )}
          </>
        )}
        <span class="spacer" />
        {entry.pages.length > 1 && (
          <div class="segments">
            <button aria-label="Previous page" onClick={() => turn(-1)}>
              ‹
            </button>
            <span>
              Page {page + 1} of {entry.pages.length}
            </span>
            <button aria-label="Next page" onClick={() => turn(1)}>
              ›
            </button>
          </div>
        )}
        <div class="segments">
          <button aria-label="Zoom out" onClick={zoom(1 / ZOOM_STEP)}>
            −
          </button>
          <button title="Fit (key: 0)" onClick={fit}>
            {Math.round(camera.zoom * 100)}%
          </button>
          <button aria-label="Zoom in" onClick={zoom(ZOOM_STEP)}>
            +
          </button>
        </div>
      </div>
      <div class="stage" ref={stage}>
        <Panes {...props} camera={camera} move={move} />
      </div>
    </div>
  );
}
