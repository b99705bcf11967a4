import { type Host, Interval } from '../../base/index.ts';
import type { Outline, ShapedGlyph, TextFace } from '../font.ts';
import { kerningLookups } from '../opentype/features.ts';
import { describeFont } from '../opentype/names.ts';
import { oldKerning } from '../opentype/old-kerning.ts';
import type { Table, Tables } from '../opentype/tables.ts';
import { Pen, outlineBox } from '../outline.ts';
import { readAsset } from '../assets.ts';
import { HarfBuzz } from './library.ts';

/** The tables that shaping and drawing read. */
const TABLES =
  'CFF |CFF2|GDEF|GPOS|GSUB|HVAR|MVAR|OS/2|avar|cmap|fvar|glyf|gvar|head|hhea|hmtx|kerx|loca|maxp|morx'.split(
    '|',
  );
const DIRECTION = { forward: 4, backward: 5 } as const;
const READ_ONLY = 1;
const REMOVE_INVISIBLES = 8;
/** A glyph's record, and its position's, are this many integers. */
const RECORD = 5;

function tagOf(name: string): number {
  return [...name].reduce((tag, letter) => (tag << 8) | letter.charCodeAt(0), 0);
}

/** One plain font file, whether its tables came from a collection or were compressed. */
function plainFile(tables: Tables): Uint8Array {
  const found = TABLES.flatMap((tag) => {
    const bytes = tables(tag)?.bytes;
    return bytes ? [{ tag, bytes, room: 4 * Math.ceil(bytes.length / 4) }] : [];
  });
  let at = 12 + 16 * found.length;
  const file = new Uint8Array(found.reduce((sum, { room }) => sum + room, at));
  const view = new DataView(file.buffer);
  view.setUint32(0, 0x10000);
  view.setUint16(4, found.length);
  found.forEach(({ tag, bytes, room }, i) => {
    [tagOf(tag), 0, at, bytes.length].forEach((field, j) =>
      view.setInt32(12 + 16 * i + 4 * j, field),
    );
    file.set(bytes, at);
    at += room;
  });
  return file;
}

/** HarfBuzz with the pen that it draws with. */
class Shaper {
  readonly hb: HarfBuzz;
  private pen = new Pen();
  private readonly drawing: number;

  constructor(code: Uint8Array) {
    const hb = (this.hb = new HarfBuzz(code));
    this.drawing = hb.call.hb_draw_funcs_create();
    const steps: [string, number, (...at: number[]) => void][] = [
      ['move_to', 2, (x, y) => this.pen.moveTo(x, y)],
      ['line_to', 2, (x, y) => this.pen.lineTo(x, y)],
      ['quadratic_to', 4, (u, v, x, y) => this.pen.quadraticTo(u, v, x, y)],
      ['cubic_to', 6, (s, t, u, v, x, y) => this.pen.curveTo(s, t, u, v, x, y)],
    ];
    for (const [name, numbers, draw] of steps) {
      hb.call[`hb_draw_funcs_set_${name}_func`](
        this.drawing,
        hb.drawingPointer(numbers, draw),
        0,
        0,
      );
    }
  }

  draw(font: number, glyph: number, scale: number): Outline {
    this.pen = new Pen(scale);
    this.hb.call.hb_font_draw_glyph(font, glyph, this.drawing, 0);
    return this.pen.finish();
  }
}

/** A font as HarfBuzz sees it; of a variable font, one instance. */
export class ShapingFace implements TextFace {
  readonly name: string;
  private readonly font: number;
  private readonly unit: number;
  /** This build of HarfBuzz leaves the old `kern` table out. It counts where `GPOS` does not kern. */
  private readonly pairs: Table | undefined;
  private readonly outlines = new Map<number, Outline>();

  constructor(
    private readonly shaper: Shaper,
    tables: Tables,
    axes: Readonly<Record<string, number>>,
  ) {
    const { hb } = shaper;
    const file = plainFile(tables);
    const blob = hb.call.hb_blob_create(hb.store(file), file.length, READ_ONLY, 0, 0);
    const face = hb.call.hb_face_create(blob, 0);
    this.font = hb.call.hb_font_create(face);
    this.unit = 1 / hb.call.hb_face_get_upem(face);
    this.pairs =
      tables('kern') && kerningLookups(tables('GPOS')).length === 0 ? tables('kern') : undefined;
    const settings = Object.entries(axes);
    const variations = new Int32Array(settings.flatMap(([tag]) => [tagOf(tag), 0]));
    settings.forEach(([, value], i) => (new Float32Array(variations.buffer)[2 * i + 1] = value));
    hb.lending(variations, (at) => hb.call.hb_font_set_variations(this.font, at, settings.length));
    this.name = [describeFont(tables).postScriptName, ...settings.flat()]
      .join('-')
      .replaceAll('.', '_');
  }

  glyphOf(code: number): number {
    const { hb } = this.shaper;
    return hb.lending(new Int32Array(1), (at) =>
      hb.call.hb_font_get_nominal_glyph(this.font, code, at) ? hb.integers(at, 1)[0] : 0,
    );
  }

  outline(glyph: number): Outline {
    const outline = this.outlines.get(glyph) ?? this.shaper.draw(this.font, glyph, this.unit);
    this.outlines.set(glyph, outline);
    return outline;
  }

  advance(glyph: number): number {
    return this.shaper.hb.call.hb_font_get_glyph_h_advance(this.font, glyph) * this.unit;
  }

  height(glyph: number): Interval {
    return outlineBox(this.outline(glyph)).y;
  }

  /** The glyphs of a run in one script, from left to right. `features` are each on or off. */
  shape(text: string, features: ReadonlyMap<string, boolean>, isBackward: boolean): ShapedGlyph[] {
    const { hb } = this.shaper;
    const { call } = hb;
    const buffer = call.hb_buffer_create();
    const units = Uint16Array.from({ length: text.length }, (_, i) => text.charCodeAt(i));
    hb.lending(units, (at) => call.hb_buffer_add_utf16(buffer, at, text.length, 0, text.length));
    call.hb_buffer_set_direction(buffer, isBackward ? DIRECTION.backward : DIRECTION.forward);
    call.hb_buffer_set_flags(buffer, REMOVE_INVISIBLES);
    call.hb_buffer_guess_segment_properties(buffer);
    const settings = [...features].flatMap(([tag, isOn]) => [tagOf(tag), Number(isOn), 0, -1]);
    hb.lending(new Int32Array(settings), (at) =>
      call.hb_shape(this.font, buffer, at, features.size),
    );
    const count = call.hb_buffer_get_length(buffer);
    const infos = hb.integers(call.hb_buffer_get_glyph_infos(buffer, 0), RECORD * count);
    const places = hb.integers(call.hb_buffer_get_glyph_positions(buffer, 0), RECORD * count);
    call.hb_buffer_destroy(buffer);
    const starts = Array.from({ length: count }, (_, i) => infos[RECORD * i + 2]);
    const letters = lettersByStart(text, starts);
    const pairs = features.get('kern') ? this.pairs : undefined;
    for (let i = 1, before = 0; pairs && i < count; i++) {
      // A mark takes no room, and stays on its letter.
      if (places[RECORD * i] === 0) continue;
      places[RECORD * (i - 1)] += oldKerning(pairs, infos[RECORD * before], infos[RECORD * i]);
      before = i;
    }
    return starts.map((start, i) => {
      const [advance, , x, y] = [...places.subarray(RECORD * i, RECORD * i + 4)].map(
        (units) => units * this.unit,
      );
      // Of the glyphs that stand for the same letters, the first carries them.
      return {
        glyph: infos[RECORD * i],
        text: start === starts[i - 1] ? '' : (letters.get(start) ?? ''),
        advance,
        x,
        y,
      };
    });
  }
}

function lettersByStart(text: string, starts: readonly number[]): Map<number, string> {
  const sorted = [...new Set(starts)].sort((a, b) => a - b);
  return new Map(sorted.map((start, i) => [start, text.slice(start, sorted[i + 1])]));
}

// HarfBuzz keeps nothing of a text, so all compilations share it and the fonts that it has opened.
const SHAPERS = new WeakMap<Uint8Array, Shaper>();
const FACES = new WeakMap<Tables, Map<string, ShapingFace>>();

/** `axes` choose an instance of a variable font, as in `{ wght: 600 }`. */
export function shapingFace(
  host: Host,
  tables: Tables,
  axes: Readonly<Record<string, number>> = {},
): ShapingFace {
  const code = readAsset(host, 'harfbuzzjs/dist/harfbuzz.wasm');
  const shaper = SHAPERS.get(code) ?? new Shaper(code);
  const faces = FACES.get(tables) ?? new Map<string, ShapingFace>();
  const face = faces.get(JSON.stringify(axes)) ?? new ShapingFace(shaper, tables, axes);
  SHAPERS.set(code, shaper);
  FACES.set(tables, faces.set(JSON.stringify(axes), face));
  return face;
}
