import type { Compilation } from '../../base/index.ts';
import type { OutputDefinition, PaperVariable } from '../../music/index.ts';
import { T } from '../../scheme/index.ts';
import { PAGE_NOTES, type PageNotes } from '../book/page-notes.ts';
import type { RunningHeads } from '../book/running-heads.ts';
import { type FlexibleSpace, readSpace } from '../vertical/flexible-space.ts';

/** The cost of breaking a page one line from the start or the end of a paragraph. */
const USUAL_ORPHAN_PENALTY = 100_000;
const USUAL_PAGE_WEIGHT = 10;

/** What a paper asks of page breaking. */
export class PageFormat {
  readonly isRagged: boolean;
  readonly isLastRagged: boolean;
  readonly firstNumber: number;
  /** The limits on the systems of a page; zero where there is none. */
  readonly systemsPerPage: number;
  readonly fewestSystems: number;
  readonly mostSystems: number;
  /** How much more a badly filled page costs than a badly filled line. */
  readonly pageWeight: number;
  readonly orphanPenalty: number;
  readonly paperHeight: number;
  /** The height between the margins. */
  readonly printHeight: number;
  readonly notes: PageNotes;
  private readonly spaces = new Map<string, FlexibleSpace>();

  constructor(
    readonly cx: Compilation,
    readonly paper: OutputDefinition,
    readonly heads: RunningHeads,
  ) {
    this.notes = cx.use(PAGE_NOTES)(paper);
    this.isRagged = paper.flag('ragged-bottom');
    this.isLastRagged = paper.flag('ragged-last-bottom');
    this.firstNumber = paper.number('first-page-number', 1);
    this.pageWeight = paper.number('page-spacing-weight', USUAL_PAGE_WEIGHT);
    this.orphanPenalty = paper.number('orphan-penalty', USUAL_ORPHAN_PENALTY);
    this.paperHeight = paper.number('paper-height');
    this.printHeight =
      this.paperHeight - paper.number('top-margin') - paper.number('bottom-margin');
    this.systemsPerPage = this.count('systems-per-page');
    [this.fewestSystems, this.mostSystems] = this.systemLimits();
  }

  /** A variable that counts something; zero if it is not set. */
  count(name: PaperVariable<number>): number {
    return this.paper.get(name, T.index) ?? 0;
  }

  /** One of the paper's flexible spaces, by the start of its name: `score-system`. */
  space(between: string): FlexibleSpace {
    let space = this.spaces.get(between);
    if (!space)
      this.spaces.set(between, (space = readSpace(this.paper.named(`${between}-spacing`))));
    return space;
  }

  /** The height between the header and the footer of a page. */
  roomOn(number: number, isLast: boolean): number {
    const { header, footer } = this.heads.on(number, isLast);
    return this.printHeight - header.y.length - footer.y.length;
  }

  private systemLimits(): [fewest: number, most: number] {
    const [fewest, most] = [this.count('min-systems-per-page'), this.count('max-systems-per-page')];
    const ignore = (reason: string): void =>
      this.cx.diagnostics.warning(
        `ignoring min-systems-per-page and max-systems-per-page ${reason}`,
        this.paper.origin,
      );
    if (this.systemsPerPage > 0) {
      if (fewest > 0 || most > 0) ignore('because systems-per-page was set');
      return [0, 0];
    }
    if (most === 0 || fewest <= most) return [fewest, most];
    ignore('because the least is more than the most');
    return [0, 0];
  }
}
