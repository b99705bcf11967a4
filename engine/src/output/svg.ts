import type { Box, Compilation } from '../base/index.ts';
import { BLACK, type Bitmap, type Color, type Stroke, Transform, WHITE } from '../drawing/index.ts';
import type { MusicGlyph, Outline, ShapedText } from '../fonts/index.ts';
import { fingerprint } from './fingerprint.ts';
import type { Links } from './links.ts';
import { type InkOf, type Painter, type Shape, paint } from './painter.ts';
import type { Picture } from './picture.ts';

const ATTRIBUTE_NAME = /^[A-Za-z_][\w.:-]*$/u;
/** The attributes that can neither run a script nor fetch anything. */
const INERT_ATTRIBUTE = /^(id|class|(data|aria)-[\w-]+)$/u;

function number(value: number, precision: number = 1000): number {
  return Number.isFinite(value) ? Math.round(value * precision) / precision : 0;
}

function escaped(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/[&<>"]/gu, (each) => `&#${each.charCodeAt(0)};`);
}

function pathData({ verbs, coordinates }: Outline, precision: number): string {
  let data = '';
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const count = verbs[i] === 'Z' ? 0 : verbs[i] === 'C' ? 6 : 2;
    data += verbs[i];
    for (let n = 0; n < count; n++)
      data += `${n ? ' ' : ''}${number(coordinates[at++], precision)}`;
  }
  return data;
}

function transform({ xx, yx, xy, yy, x, y }: Transform): string {
  const linear = `${number(xx, 1e5)} ${number(yx, 1e5)} ${number(xy, 1e5)} ${number(yy, 1e5)}`;
  return ` transform="matrix(${linear} ${number(x)} ${number(y)})"`;
}

const PAPER_CLASS = 'burin-paper';

/**
 * What is white only to hide the lines behind it takes the colour that the page gives, or else is
 * black under light ink. Programs that know no such colours pass over the rule.
 */
const PAPER_RULE =
  `<style>@supports (color:lch(from red l c h)){.${PAPER_CLASS}{color:var(--burin-paper,` +
  'lch(from currentColor clamp(0,(60 - l)*100,100) 0 0))}}</style>\n';

/** Black is left to the page that shows the picture, which may be dark. */
function colored(color: Color): string {
  if (color === BLACK) return '';
  const channels = color.slice(0, 3).map((channel) => number(channel * 255, 1));
  const opacity = color[3] < 1 ? ` opacity="${number(color[3])}"` : '';
  const role = color === WHITE ? ` class="${PAPER_CLASS}"` : '';
  return `${role} color="rgb(${channels.join()})" fill="currentColor"${opacity}`;
}

function stroked({ width, cap, join, dash }: Stroke): string {
  return (
    ` stroke="currentColor" stroke-width="${number(width)}"` +
    (cap === 'round' ? '' : ` stroke-linecap="${cap}"`) +
    (join === 'round' ? '' : ` stroke-linejoin="${join}"`) +
    (dash ? ` stroke-dasharray="${number(dash.on)} ${number(dash.off)}"` : '') +
    (dash?.phase ? ` stroke-dashoffset="${number(dash.phase)}"` : '')
  );
}

function rectangle({ x, y }: Box, at: Transform): string {
  const size = `width="${number(x.length)}" height="${number(y.length)}"`;
  const isMoved = at.xx === 1 && at.yy === -1 && at.xy === 0 && at.yx === 0;
  if (isMoved) return `<rect x="${number(at.x + x.lo)}" y="${number(at.y - y.hi)}" ${size}`;
  return `<rect x="${number(x.lo)}" y="${number(y.lo)}" ${size}${transform(at)}`;
}

class SvgPainter implements Painter {
  body: string = '';
  definitions: string = '';
  private readonly ids = new Map<Outline, string>();
  private readonly defined = new Set<string>();
  private readonly closers: string[] = [];

  constructor(
    private readonly cx: Compilation,
    private readonly links: Links,
  ) {}

  glyph({ outline }: MusicGlyph, at: Transform, color: Color): void {
    this.body += `<use xlink:href="#${this.idOf(outline)}"${transform(at)}${colored(color)}/>\n`;
  }

  text({ text, runs }: ShapedText, at: Transform, color: Color): void {
    this.body += `<g role="img" aria-label="${escaped(text)}"${colored(color)}>\n`;
    for (const { face, size, glyphs } of runs) {
      for (const { glyph, x, y } of glyphs) {
        const outline = face.outline(glyph);
        if (outline.verbs === '') continue;
        const place = transform(at.moved(x, y).scaled(size, size));
        this.body += `<use xlink:href="#${this.idOf(outline)}"${place}/>\n`;
      }
    }
    this.body += '</g>\n';
  }

  box(box: Box, blot: number, at: Transform, color: Color): void {
    const rounding = blot > 0 ? ` rx="${number(blot / 2)}"` : '';
    this.body += `${rectangle(box, at)}${rounding}${colored(color)}/>\n`;
  }

  shape({ outline, isFilled, stroke }: Shape, at: Transform, color: Color): void {
    const paintwork = isFilled
      ? colored(color)
      : `${colored(color).replace(/ fill="\w+"/u, '')} fill="none"`;
    const pen = stroke ? stroked(stroke) : '';
    this.body += `<path d="${pathData(outline, 1000)}"${transform(at)}${paintwork}${pen}/>\n`;
  }

  image({ file }: Bitmap, at: Transform): void {
    const data = btoa(Array.from(file, (byte) => String.fromCharCode(byte)).join(''));
    const place = `width="1" height="1" preserveAspectRatio="none"${transform(at.moved(0, 1).scaled(1, -1))}`;
    this.body += `<image ${place} xlink:href="data:image/png;base64,${data}"/>\n`;
  }

  clip(region: Outline, at: Transform, draw: () => void): void {
    const path = `<path d="${pathData(region, 1000)}"${transform(at)}/>`;
    const id = `c${fingerprint(path).toString(36)}`;
    if (!this.defined.has(id)) this.definitions += `<clipPath id="${id}">${path}</clipPath>\n`;
    this.defined.add(id);
    this.body += `<g clip-path="url(#${id})">\n`;
    draw();
    this.body += '</g>\n';
  }

  /** Each page is a file of its own, so links to pages are left out. */
  link({ box, target }: InkOf<'link'>, at: Transform): void {
    const address = typeof target === 'string' && this.links.address(target);
    if (!address) return;
    const area = `${rectangle(box, at)} fill="none" pointer-events="all"/>`;
    this.body += `<a xlink:href="${escaped(address)}">${area}</a>\n`;
  }

  enter(group: InkOf<'mark' | 'attributes'>): void {
    if (group.kind === 'attributes') {
      this.body += `<g${[...group.attributes].map((entry) => this.attribute(...entry)).join('')}>\n`;
      this.closers.push('</g>\n');
      return;
    }
    const address = this.links.source(group.source);
    if (address) this.body += `<a xlink:href="${address}" style="color:inherit">`;
    this.closers.push(address ? '</a>\n' : '');
  }

  leave(): void {
    this.body += this.closers.pop();
  }

  private attribute(name: string, value: string): string {
    const allowed = this.cx.host.isSafe ? INERT_ATTRIBUTE : ATTRIBUTE_NAME;
    if (allowed.test(name)) return ` ${name}="${escaped(value)}"`;
    this.cx.diagnostics.advise(`leaving out the SVG attribute \`${name}'`);
    return '';
  }

  /** An id follows from the shape, so that several pictures can stand in one HTML page. */
  private idOf(outline: Outline): string {
    let id = this.ids.get(outline);
    if (id === undefined) {
      const data = pathData(outline, 10_000);
      this.ids.set(outline, (id = `g${fingerprint(data).toString(36)}`));
      if (!this.defined.has(id)) this.definitions += `<path id="${id}" d="${data}"/>\n`;
      this.defined.add(id);
    }
    return id;
  }
}

/** One picture in SVG. All text is drawn as outlines, so it needs no font. */
export function writeSvg(cx: Compilation, { ink, frame, scale }: Picture, links: Links): string {
  const painter = new SvgPainter(cx, links);
  paint(ink, painter, new Transform(1, 0, 0, -1, -frame.x.lo, frame.y.hi));
  const [width, height] = [frame.x.length, frame.y.length];
  return (
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"' +
    ` width="${(width * scale).toFixed(2)}mm" height="${(height * scale).toFixed(2)}mm"` +
    ` viewBox="0 0 ${number(width)} ${number(height)}"` +
    ' fill="currentColor" stroke-linecap="round" stroke-linejoin="round">\n' +
    (painter.body.includes(PAPER_CLASS) ? PAPER_RULE : '') +
    `<defs>\n${painter.definitions}</defs>\n${painter.body}</svg>\n`
  );
}
