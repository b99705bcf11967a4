import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Box, boxOf, fitted, type Size, union } from './camera.ts';
import { type Cameras, type Side, useCameras } from './cameras.ts';
import { useKeys } from './keys.tsx';
import { Divider, Pane } from './pane.tsx';
import type { Navigation } from './place.ts';
import { describeAbsence, type Scene, Sheet } from './sheet.tsx';

const MODES = {
  side: 'Side by side',
  slider: 'Slider',
  onion: 'Onion skin',
  blink: 'Blink',
  diff: 'Diff',
};
const SIDES = ['old', 'new'] as const;
const ZOOM_STEP = 1.4;
const BLEND_STEP = 0.05;
/** In screen pixels: one press of an arrow. */
const PAN_STEP = 80;

type Mode = keyof typeof MODES;
const MODE_NAMES = Object.keys(MODES) as Mode[];

/** How pages are shown. It stays as it is from case to case. */
export interface Look {
  /** Where the slider stands, and how much of the new page the onion skin shows. */
  blend: number;
  outlines: boolean;
  /** Whether a zoomed page is drawn from its SVG, rather than from the pixels that were judged. */
  vectors: boolean;
}

interface Props extends Scene, Navigation {
  /** Goes up each time a change is chosen, the same one again too. */
  picks: number;
  look: Look;
  onLook(look: Look): void;
}

interface View {
  /** Absent where there is only one side. */
  mode: Mode | undefined;
  /** A mark that went to another page is shown where it is on each side. */
  pages: Record<Side, number>;
  cameras: Cameras;
  size: Size;
  onBlend(value: number): void;
}

function useSize(): [{ current: HTMLDivElement | null }, Size] {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const measure = (): void =>
      setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, size];
}

function Panes(props: Props & View): JSX.Element {
  const { look, mode, pages, cameras, comparison } = props;
  const { names } = comparison;
  const pictures = comparison.pages[pages.new];
  // Laid over each other, a drawing and its pixels would differ everywhere.
  const isEven = !mode || mode === 'side';
  const sheet = (side: Side): Parameters<typeof Sheet>[0] => ({
    ...props,
    side,
    page: pages[side],
    camera: cameras[side],
    outlines: look.outlines,
    vectors: look.vectors && isEven,
  });
  if (!mode || mode === 'side') {
    const sides = mode ? SIDES : ([pictures.new ? 'new' : 'old'] as const);
    const suffix = (side: Side): string =>
      pages.old === pages.new ? '' : `, page ${pages[side] + 1}`;
    return (
      <>
        {sides.map((side) => (
          <Pane key={side} labels={[names[side] + suffix(side)]} cameras={cameras}>
            <Sheet {...sheet(side)} />
          </Pane>
        ))}
      </>
    );
  }
  const absences = SIDES.filter((side) => !pictures[side]).map((side) =>
    describeAbsence(comparison, side, pages.new),
  );
  if (mode === 'diff') {
    const legend = pictures.diff ? 'red went, green came' : `${names.new}, with no diff`;
    return (
      <Pane labels={[legend, ...absences]} cameras={cameras}>
        <Sheet {...sheet('new')} side="diff" />
      </Pane>
    );
  }
  const style = {
    slider: { clipPath: `inset(0 0 0 ${look.blend * 100}%)` },
    onion: { opacity: look.blend },
    blink: {},
  }[mode];
  const labels = mode === 'slider' ? [names.old, names.new] : [`${names.old} and ${names.new}`];
  return (
    <Pane labels={labels} cameras={cameras}>
      <Sheet {...sheet('old')} />
      <Sheet {...sheet('new')} class={mode} style={style} />
      {mode === 'slider' && <Divider at={look.blend} onMove={props.onBlend} />}
    </Pane>
  );
}

function Tools(props: Props & View): JSX.Element {
  const { comparison, mode, pages, cameras, look, onLook, adjust, onBlend } = props;
  const count = comparison.pages.length;
  const toggle = (flag: 'outlines' | 'vectors') => (): void =>
    onLook({ ...look, [flag]: !look[flag] });
  const zoom = (factor: number) => (): void => cameras.zoom(factor);
  const pan = (dx: number, dy: number) => (): void => cameras.pan(dx * PAN_STEP, dy * PAN_STEP);
  const turn = (by: number) => (): void => {
    if (comparison.pages[pages.new + by]) adjust({ page: String(pages.new + by + 1), change: '' });
  };
  useKeys({
    ...Object.fromEntries(MODE_NAMES.map((name, at) => [at + 1, () => adjust({ mode: name })])),
    '+': zoom(ZOOM_STEP),
    '=': zoom(ZOOM_STEP),
    '-': zoom(1 / ZOOM_STEP),
    0: cameras.fit,
    ']': turn(1),
    '[': turn(-1),
    ',': () => onBlend(look.blend - BLEND_STEP),
    '.': () => onBlend(look.blend + BLEND_STEP),
    m: toggle('outlines'),
    v: toggle('vectors'),
    ArrowLeft: pan(-1, 0),
    ArrowRight: pan(1, 0),
    ArrowUp: pan(0, -1),
    ArrowDown: pan(0, 1),
  });
  return (
    <div class="tools">
      {mode && (
        <div class="segments">
          {MODE_NAMES.map((name, index) => (
            <button
              key={name}
              title={`Key: ${index + 1}`}
              aria-pressed={name === mode}
              onClick={() => adjust({ mode: name })}
            >
              {MODES[name]}
            </button>
          ))}
        </div>
      )}
      {comparison.changes.length > 0 && (
        <button aria-pressed={look.outlines} title="Key: m" onClick={toggle('outlines')}>
          Outlines
        </button>
      )}
      {comparison.pages[pages.new].svg && (!mode || mode === 'side') && (
        <button
          aria-pressed={look.vectors}
          title="When zoomed, draw from the SVG and not from the pixels (key: v)"
          onClick={toggle('vectors')}
        >
          SVG
        </button>
      )}
      {mode === 'onion' && (
        <input
          type="range"
          aria-label="Old to new"
          min={0}
          max={1}
          step={0.005}
          value={look.blend}
          onInput={(event) => onBlend(event.currentTarget.valueAsNumber)}
        />
      )}
      <span class="spacer" />
      {count > 1 && (
        <div class="segments">
          <button aria-label="Previous page" onClick={turn(-1)}>
            ‹
          </button>
          <span>
            Page {pages.new + 1} of {count}
          </span>
          <button aria-label="Next page" onClick={turn(1)}>
            ›
          </button>
        </div>
      )}
      <div class="segments">
        <button aria-label="Zoom out" onClick={zoom(1 / ZOOM_STEP)}>
          −
        </button>
        <button title="Fit the page (key: 0)" onClick={cameras.fit}>
          {Math.round(cameras.new.zoom * 100)}%
        </button>
        <button aria-label="Zoom in" onClick={zoom(ZOOM_STEP)}>
          +
        </button>
      </div>
    </div>
  );
}

function pagesShown({ comparison, active, place }: Props, isSplit: boolean): View['pages'] {
  const { pages, changes } = comparison;
  const change = changes[active];
  const wanted = [
    (change?.new ?? change?.old)?.page,
    Number(place.page) - 1,
    changes.map((each) => each.new ?? each.old).find(Boolean)?.page,
    pages.findIndex(({ diff }) => diff),
  ];
  const page = wanted.find((index) => index !== undefined && pages[index]) ?? 0;
  const old = isSplit ? change?.old?.page : undefined;
  return { old: old !== undefined && pages[old] ? old : page, new: page };
}

/** Two panes stand side by side, or one above the other, whichever shows the ink larger. */
function splitStage({ width, height }: Size, ink: Box): Size {
  const [beside, above] = [
    { width: width / 2, height },
    { width, height: height / 2 },
  ];
  return fitted(ink, above).zoom > fitted(ink, beside).zoom ? above : beside;
}

export function Viewer(props: Props): JSX.Element {
  const { comparison, active, picks, place, look, onLook } = props;
  const [stage, room] = useSize();
  const chosen = MODE_NAMES.find((name) => name === place.mode) ?? 'side';
  const mode = comparison.hasSides ? chosen : undefined;
  const isSplit = mode === 'side';
  const pages = pagesShown(props, isSplit);
  const ink = union(SIDES.flatMap((side) => comparison.pages[pages[side]][side] ?? []).map(boxOf));
  const size = isSplit ? splitStage(room, ink) : room;
  const change =
    comparison.changes[active] ??
    comparison.changes.find((each) => (each.new ?? each.old)?.page === pages.new);
  const boxOn = (side: Side): Box | undefined =>
    change?.[side]?.page === pages[side] ? change[side].box : undefined;
  const cameras = useCameras({
    key: [comparison.title, pages.new, active].join(),
    ink,
    focus: { old: boxOn('old'), new: boxOn('new') },
    isChosen: active >= 0,
    isSplit,
    size,
  });
  useLayoutEffect(() => {
    if (picks > 0) cameras.frame();
  }, [picks]);
  const onBlend = (value: number): void =>
    onLook({ ...look, blend: Math.min(1, Math.max(0, value)) });
  const view: View = { mode, pages, cameras, size, onBlend };
  return (
    <div class="viewer">
      <Tools {...props} {...view} />
      <div class={size.height < room.height ? 'stage stacked' : 'stage'} ref={stage}>
        <Panes {...props} {...view} />
      </div>
    </div>
  );
}
