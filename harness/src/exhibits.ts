// Puts into a run's folder what a reviewer sees of a case's output files.
import { join } from 'node:path';
import type { CaseResult, FileResult, PageResult } from '../../reports/src/index.ts';
import type { Proof } from './explain/proofs.ts';
import { bytesOf, kindOf } from './snapshot/documents/kept-file.ts';
import type { Snapshot } from './snapshot/snapshot.ts';
import { writeIfDifferent } from './store/files.ts';
import { type RunFolder, sidePath } from './store/run-folder.ts';

/** Gives each page its SVG, unless that is malformed or was seen to show something else. */
export function withSvgs(
  folder: RunFolder,
  id: string,
  snapshot: Snapshot | undefined,
  { pages, files = [] }: Pick<CaseResult, 'pages' | 'files'>,
): PageResult[] {
  const unlike = new Set(files.filter(({ agrees }) => agrees === false).map(({ name }) => name));
  const svgs = (snapshot?.files ?? []).filter(
    ({ name, facts }) => kindOf(name) === 'SVG' && !facts.faults && !unlike.has(name),
  );
  const byPage = new Map(svgs.map((svg) => [svg.sample?.pages?.[0], svg]));
  return pages.map((page, index) => {
    const [svg, ink] = [byPage.get(index), snapshot?.pages[index]];
    const bytes = svg && bytesOf(svg);
    if (!bytes || !ink) return page;
    const file = sidePath('new', `${id}.${index + 1}.svg`);
    writeIfDifferent(join(folder.path, file), bytes);
    return {
      ...page,
      svg: { file, left: 0, top: 0, width: ink.pageWidth, height: ink.pageHeight },
    };
  });
}

/** The pictures are numbered, as a case can give its files any name. */
export function exhibitProofs(folder: RunFolder, id: string, proofs: Proof[]): FileResult[] {
  return proofs.map(({ name, kind, renderer, note, agrees, drawn }, number) => ({
    name,
    kind,
    renderer,
    note,
    agrees,
    drawn: drawn.map(({ page, png, ...region }, index) => {
      const file = sidePath('drawn', `${id}.${number + 1}-${index + 1}.png`);
      writeIfDifferent(join(folder.path, file), Buffer.from(png, 'base64'));
      return { page, picture: { file, ...region } };
    }),
  }));
}
