// Programs that are not the engraver's, to draw its files as a user's viewer would.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type * as Resvg from '@resvg/resvg-js';
import type { GreyImage } from '../adapters/adapter.ts';
import { errorCode } from '../errors.ts';
import type { FileKind } from '../snapshot/documents/kept-file.ts';
import {
  cropToInk,
  cutOut,
  decodePng,
  greyOfColour,
  inkedRegion,
  rgbOfRgba,
} from '../snapshot/picture.ts';

export class RendererMissing extends Error {}

export interface Drawing {
  /** In dots per inch. */
  resolution: number;
  timeoutSeconds: number;
}

export interface Renderer {
  name: string;
  /** Each page, cropped to its ink. Throws, with the renderer's complaint, if it has one. */
  draw(bytes: Buffer, drawing: Drawing): GreyImage[];
}

const byNumberedName = new Intl.Collator('en', { numeric: true }).compare;

function pageOf(
  data: Uint8Array,
  pageWidth: number,
  pageHeight: number,
  channels: 3 | 4,
): GreyImage {
  const ink = inkedRegion(data, pageWidth, channels) ?? { left: 0, top: 0, width: 1, height: 1 };
  const piece = cutOut(data, pageWidth, channels, ink);
  const rgb = channels === 3 ? piece : rgbOfRgba(piece);
  return cropToInk({ pageWidth, pageHeight, ...ink, grey: greyOfColour(rgb, 3), rgb });
}

function readPixmap(bytes: Buffer): GreyImage {
  const head = /^P6\s(?:#.*\n)*(\d+) (\d+)\s255\s/.exec(bytes.toString('latin1', 0, 200));
  if (!head) throw new Error('it gave no picture');
  return pageOf(bytes.subarray(head[0].length), Number(head[1]), Number(head[2]), 3);
}

/** Runs a program that reads the file `input` and writes `page…ppm`. */
function drawWith(program: string, args: string[], bytes: Buffer, drawing: Drawing): GreyImage[] {
  const cwd = mkdtempSync(join(tmpdir(), 'burin-farm-'));
  try {
    writeFileSync(join(cwd, 'input'), bytes);
    const { error, status, stdout, stderr } = spawnSync(program, args, {
      cwd,
      timeout: drawing.timeoutSeconds * 1000,
      killSignal: 'SIGKILL',
      encoding: 'utf8',
    });
    if (errorCode(error) === 'ENOENT') throw new RendererMissing();
    if (errorCode(error) === 'ETIMEDOUT') throw new Error('it went over the time limit');
    const complaint = `${stdout}\n${stderr}`.split('\n').find((line) => /error/i.test(line));
    if (status !== 0 || complaint)
      throw new Error(complaint ?? error?.message ?? `exit code ${status}`);
    const pages = readdirSync(cwd).filter((name) => name.endsWith('.ppm'));
    return pages.toSorted(byNumberedName).map((name) => readPixmap(readFileSync(join(cwd, name))));
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

function drawPdf(bytes: Buffer, drawing: Drawing): GreyImage[] {
  return drawWith('pdftoppm', ['-r', `${drawing.resolution}`, 'input', 'page'], bytes, drawing);
}

function drawPostScript(bytes: Buffer, drawing: Drawing): GreyImage[] {
  const flags = '-q -dSAFER -dBATCH -dNOPAUSE -dEPSCrop -dTextAlphaBits=4 -dGraphicsAlphaBits=4';
  const output = ['-sDEVICE=ppmraw', `-r${drawing.resolution}`, '-sOutputFile=page%d.ppm'];
  return drawWith('gs', [...flags.split(' '), ...output, 'input'], bytes, drawing);
}

function loadResvg(): typeof Resvg {
  try {
    return createRequire(import.meta.url)('@resvg/resvg-js');
  } catch {
    throw new RendererMissing();
  }
}

function drawSvg(bytes: Buffer, { resolution }: Drawing): GreyImage[] {
  const options = { dpi: resolution, background: 'white', font: { loadSystemFonts: false } };
  const { pixels, width, height } = new (loadResvg().Resvg)(bytes, {
    ...options,
    logLevel: 'off',
  }).render();
  return [pageOf(pixels, width, height, 4)];
}

function drawPng(bytes: Buffer): GreyImage[] {
  const image = decodePng(bytes);
  return [
    cropToInk({ ...image, pageWidth: image.width, pageHeight: image.height, left: 0, top: 0 }),
  ];
}

export const RENDERERS: Partial<Record<FileKind, Renderer>> = {
  PDF: { name: 'pdftoppm', draw: drawPdf },
  PostScript: { name: 'Ghostscript', draw: drawPostScript },
  SVG: { name: 'resvg', draw: drawSvg },
  PNG: { name: 'pngjs', draw: drawPng },
};
