// Many cases at a glance: each with its sentence, and a changed one before and after.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { CaseResult, Picture } from '../src/result.ts';
import { plural } from '../src/wording.ts';
import { type Box, boxOf, type Camera, fitted, projected, surrounded, union } from './camera.ts';
import { comparisonsOf, firstToShow } from './comparisons.ts';
import { Decision } from './decision.tsx';
import { useKeptScroll } from './place.ts';
import { addressOf, type Review } from './review-state.ts';
import { stateOf } from './selection.ts';
import { Sentence } from './texinfo.ts';

/** The proportions of a card's pictures, which are placed in shares of these. */
const WHOLE = { width: 400, height: 200 };
const HALF = { width: 200, height: 200 };
const MOST_ZOOM = { whole: 1.2, detail: 1.6 };

interface CropProps {
  review: Review;
  label?: string;
  picture: Picture | undefined;
  mark?: Box;
  camera: Camera;
}

function Crop({ review, label, picture, mark, camera }: CropProps): JSX.Element {
  const size = label ? HALF : WHOLE;
  function styleOf(box: Box): Record<string, string> {
    const [left, top, right, bottom] = projected(box, camera, size);
    return {
      left: `${(100 * left) / size.width}%`,
      top: `${(100 * top) / size.height}%`,
      width: `${(100 * (right - left)) / size.width}%`,
      height: `${(100 * (bottom - top)) / size.height}%`,
    };
  }
  return (
    <div class="crop">
      {picture ? (
        <img
          loading="lazy"
          alt=""
          src={addressOf(review.data, picture.file)}
          style={styleOf(boxOf(picture))}
        />
      ) : (
        <p class="absent">No page</p>
      )}
      {mark && <i style={styleOf(mark)} />}
      {label && <span class="label">{label}</span>}
    </div>
  );
}

function Crops({ review, entry }: { review: Review; entry: CaseResult }): JSX.Element {
  const { pages, changes, hasSides } = useMemo(() => firstToShow(comparisonsOf(entry)), [entry]);
  const first = pages.find(({ diff }) => diff) ?? pages[0] ?? {};
  const ink = union([first.old, first.new].flatMap((picture) => (picture ? [boxOf(picture)] : [])));
  if (!hasSides) {
    // Of a full page, the top shows more than the whole would.
    const head = Math.min(ink[3], ink[1] + Math.max(ink[2] - ink[0], WHOLE.width) / 2);
    const camera = fitted([ink[0], ink[1], ink[2], head], WHOLE, MOST_ZOOM.whole);
    return <Crop review={review} picture={first.new ?? first.old} camera={camera} />;
  }
  const change = changes.find((each) => each.old ?? each.new);
  const outlines = [change?.old ?? change?.new, change?.new ?? change?.old];
  const boxes = outlines.map((outline) => (outline ? surrounded(outline.box) : ink));
  const zoom = Math.min(...boxes.map((box) => fitted(box, HALF, MOST_ZOOM.detail).zoom));
  const both = fitted(union(boxes), HALF, MOST_ZOOM.detail);
  return (
    <>
      {(['old', 'new'] as const).map((side, at) => (
        <Crop
          key={side}
          review={review}
          label={side}
          picture={(pages[outlines[at]?.page ?? -1] ?? first)[side]}
          mark={change?.[side]?.box}
          camera={both.zoom > zoom / 2 ? both : { ...fitted(boxes[at], HALF), zoom }}
        />
      ))}
    </>
  );
}

export function Gallery({ review }: { review: Review }): JSX.Element {
  const { shown, sections, place, approvals, go } = review;
  const section = sections.find(({ key }) => key === place.group);
  const share = section && shown.length < section.members.length ? `${shown.length} of ` : '';
  return (
    <main class="gallery" {...useKeptScroll()}>
      <header>
        <h2>{section ? share + section.title : plural(shown.length, 'case')}</h2>
        <Decision cases={shown} approvals={approvals} />
      </header>
      <div class="cards">
        {shown.map((entry) => (
          <button
            key={entry.id}
            class={`card ${stateOf(entry, approvals.approved)}`}
            onClick={() => go({ case: entry.id })}
          >
            <div class="crops">
              <Crops review={review} entry={entry} />
            </div>
            <b>{entry.id}</b>
            {entry.summary && (
              <small>{approvals.approved.has(entry.id) ? 'approved' : entry.summary}</small>
            )}
            <Sentence text={entry.sentence} />
          </button>
        ))}
      </div>
    </main>
  );
}
