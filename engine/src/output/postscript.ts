import type { Compilation } from '../base/index.ts';
import { Transform } from '../drawing/index.ts';
import type { Links } from './links.ts';
import { textString } from './pdf/objects.ts';
import { POINTS_PER_MM, type Picture, pointSize } from './picture.ts';
import { Ascii } from './vector/ascii.ts';
import { type Content, decimal, drawContent, writePath } from './vector/content.ts';
import type { Document } from './vector/document.ts';
import { imageProcedure } from './vector/images.ts';
import { type Subset, Subsets, UNITS_PER_EM, subsetBounds } from './vector/subsets.ts';

/** PDF's operators in PostScript, which has no opacity. */
const PROLOG = `/Burin 64 dict def Burin begin
/pdfmark where { pop } { /pdfmark /cleartomark load def } ifelse
/m /moveto load def /l /lineto load def /c /curveto load def /h /closepath load def
/f /fill load def /S /stroke load def /B { gsave fill grestore stroke } bind def
/w /setlinewidth load def /J /setlinecap load def /j /setlinejoin load def /d /setdash load def
/q /gsave load def /Q /grestore load def /cm { matrix astore concat } bind def
/W /clip load def /n /newpath load def
/rg /setrgbcolor load def /RG { pop pop pop } bind def /gs /pop load def /Do { load exec } def
/re { 4 2 roll moveto 1 index 0 rlineto 0 exch rlineto neg 0 rlineto closepath } bind def
/BT {} def /ET {} def /Tf { exch load exch scalefont setfont } bind def
/Tm { gsave cm 0 0 moveto } bind def
/TJ { { dup type /stringtype eq { show } { -1000 div 0 rmoveto } ifelse } forall grestore } bind def
end
`;

function fontProgram(subset: Subset): string {
  const { key, name, glyphs } = subset;
  const bounds = subsetBounds(subset).join(' ');
  const procedures = glyphs.map(({ name: glyph, outline, advance }) => {
    const path = writePath(new Ascii(), outline, Transform.IDENTITY);
    return `/${glyph} { ${advance} 0 ${bounds} setcachedevice\n${path}f } def\n`;
  });
  return `/${key} /${name}-${key} 10 dict begin
/FontType 3 def /FontMatrix [${1 / UNITS_PER_EM} 0 0 ${1 / UNITS_PER_EM} 0 0] def /FontBBox [${bounds}] def
/Encoding [/.notdef\n${glyphs.map((glyph) => `/${glyph.name}\n`).join('')}${255 - glyphs.length} { /.notdef } repeat] def
/Shapes ${glyphs.length + 1} dict def Shapes begin
/.notdef { 0 0 setcharwidth } def
${procedures.join('')}end
/BuildGlyph { exch /Shapes get exch get Burin begin exec end } bind def
/BuildChar { 1 index /Encoding get exch get 1 index /BuildGlyph get exec } bind def
currentdict end definefont def
`;
}

function linkMarks({ hotspots }: Content, pictures: readonly Picture[], links: Links): string {
  const marks = hotspots.map(({ rectangle, target }) => {
    const page = pictures.findIndex(({ number }) => number === target) + 1;
    if (typeof target === 'number' && page === 0) return '';
    const action =
      typeof target === 'number'
        ? `/Page ${page}`
        : `/Action << /Subtype /URI /URI (${links.uri(target)}) >>`;
    const corners = rectangle.map((value) => decimal(value)).join(' ');
    return `[ /Rect [${corners}] /Border [0 0 0] ${action} /Subtype /Link /ANN pdfmark\n`;
  });
  return marks.join('');
}

/** An EPS file keeps the picture's origin: TeX packages find the staves' left edge by it. */
function origin({ frame, scale }: Picture): number[] {
  return [frame.x.lo, frame.y.lo].map((length) => decimal(length * scale * POINTS_PER_MM));
}

function sizeComments({ pictures, paperName }: Document, isEncapsulated: boolean): string {
  const [width, height] = pointSize(pictures[0]).map((length) => decimal(length));
  if (!isEncapsulated) return `%%DocumentMedia: ${paperName} ${width} ${height} 80 () ()\n`;
  const [left, bottom] = origin(pictures[0]);
  const [right, top] = [decimal(left + width), decimal(bottom + height)];
  const box = [Math.floor(left), Math.floor(bottom), Math.ceil(right), Math.ceil(top)];
  return `%%BoundingBox: ${box.join(' ')}\n%%HiResBoundingBox: ${left} ${bottom} ${right} ${top}\n`;
}

export function writePostScript(
  cx: Compilation,
  document: Document,
  links: Links,
  isEncapsulated: boolean,
): string {
  const { pictures, metadata } = document;
  const subsets = new Subsets();
  const pages = pictures.map((picture, i) => {
    const content = drawContent(picture, subsets, links);
    const size = pointSize(picture).map((length) => decimal(length));
    const setup = isEncapsulated ? '' : `<< /PageSize [${size.join(' ')}] >> setpagedevice\n`;
    const shift = isEncapsulated ? `${origin(picture).join(' ')} translate\n` : '';
    return `%%Page: ${picture.number} ${i + 1}
%%BeginPageSetup
${setup}%%EndPageSetup
Burin begin gsave ${cx.flag('strokeadjust')} setstrokeadjust
${shift}${linkMarks(content, pictures, links)}${content.operators}grestore end showpage
`;
  });
  const images = [...subsets.images.names].map(([bitmap, name]) => imageProcedure(name, bitmap));
  const fields = [...metadata].map(([key, value]) => `/${key} ${textString(value)}\n`);
  const information = isEncapsulated ? '' : `[ ${fields.join('')}/DOCINFO pdfmark\n`;
  return `%!PS-Adobe-3.0${isEncapsulated ? ' EPSF-3.0' : ''}
%%Creator: ${metadata.get('Creator')}
${sizeComments(document, isEncapsulated)}%%Pages: ${pages.length}
%%PageOrder: Ascend
%%Orientation: Portrait
%%LanguageLevel: 2
%%EndComments
%%BeginProlog
${PROLOG}%%EndProlog
%%BeginSetup
Burin begin
${subsets.all.map(fontProgram).join('')}${images.join('')}${information}end
%%EndSetup
${pages.join('')}%%Trailer
%%EOF
`;
}
