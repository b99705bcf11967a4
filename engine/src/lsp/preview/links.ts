import { resolve } from 'node:path';
import { realPath } from '../../node/file-host.ts';

/** A place as the pages' links give it: the line from 1, and the characters before it. */
export interface Target {
  readonly path: string;
  readonly line: number;
  readonly character: number;
}

export function readLink(link: string): Target | undefined {
  const [, path, line, character] = /^textedit:\/\/(.+):(\d+):(\d+):\d+$/u.exec(link) ?? [];
  try {
    if (path === undefined) return undefined;
    return {
      path: resolve(decodeURIComponent(path)),
      line: Number(line),
      character: Number(character),
    };
  } catch {
    return undefined;
  }
}

interface Anchor {
  readonly link: string;
  readonly character: number;
  readonly page: number;
}

/** The links of some pages, by the lines that they lead to. */
export class LinkIndex {
  private readonly byLine = new Map<string, Anchor[]>();

  constructor(pages: readonly string[]) {
    const realPaths = new Map<string, string>();
    pages.forEach((svg, page) => {
      for (const [link] of svg.matchAll(/(?<=href=")textedit:[^"]*/gu)) {
        const target = readLink(link);
        if (!target) continue;
        const real = realPaths.get(target.path) ?? realPath(target.path);
        realPaths.set(target.path, real);
        const anchors = this.byLine.get(`${real}:${target.line}`) ?? [];
        this.byLine.set(`${real}:${target.line}`, anchors);
        anchors.push({ link, character: target.character, page });
      }
    });
  }

  /** The last link of a line at or before the cursor, or else its first; and the pages that have it. */
  near({ path, line, character }: Target): { link: string; pages: number[] } | undefined {
    const anchors = (this.byLine.get(`${realPath(path)}:${line}`) ?? []).toSorted(
      (a, b) => a.character - b.character,
    );
    const found = anchors.findLast((each) => each.character <= character) ?? anchors[0];
    const pages = anchors.filter(({ link }) => link === found.link).map(({ page }) => page);
    return found && { link: found.link, pages: [...new Set(pages)] };
  }
}
