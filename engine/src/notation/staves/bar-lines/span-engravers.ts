import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  O,
  P,
  defineEngraver,
} from '../../../interpret/index.ts';
import { verticalGroupOf } from '../../../layout/index.ts';
import { cons } from '../../../scheme/index.ts';
import { SpanBar, SpanBarStub } from './span-bar.ts';

/** The place of a grob's staff or line of lyrics in the system, counted from the top. */
function levelOf(grob: Grob): number {
  const line = verticalGroupOf(grob);
  return (line && line.yParent?.list(O.elements).indexOf(line)) ?? -1;
}

function fromTop(bars: readonly Grob[]): { bar: Grob; level: number }[] {
  return bars.map((bar) => ({ bar, level: levelOf(bar) })).toSorted((a, b) => a.level - b.level);
}

class SpanBarEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private bars: Grob[] = [];
  private span: Grob | undefined;

  override acknowledgers(): Acknowledgers {
    return {
      'bar-line-interface': (bar) => {
        if (!bar.has('span-bar-interface')) this.bars.push(bar);
      },
    };
  }

  override processAcknowledged(): void {
    if (this.span || this.bars.length < 2) return;
    this.span = this.make(SpanBar);
    this.span.set(O.elements, [...this.bars]);
  }

  override stopTimestep(): void {
    const { span } = this;
    if (span) {
      const bars = fromTop(this.bars).map(({ bar }) => bar);
      const below = bars.map(
        (bar, i) => i + 1 < bars.length && bar.get(P.allowSpanBar) === true && span,
      );
      bars.forEach((bar, i) => {
        const inner = bar.get(P.hasSpanBar);
        bar.set(
          P.hasSpanBar,
          cons(below[i] || (inner?.car ?? false), below[i - 1] || (inner?.cdr ?? false)),
        );
      });
    }
    this.span = undefined;
    if (this.bars.length > 0) this.bars = [];
  }
}

class SpanBarStubEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private lines: { readonly line: Grob; readonly maker: Engraver }[] = [];
  private spans: Grob[] = [];

  override acknowledgers(): Acknowledgers {
    return {
      'hara-kiri-group-spanner-interface': (line, maker) => void this.lines.push({ line, maker }),
      'span-bar-interface': (span) => void this.spans.push(span),
    };
  }

  override processAcknowledged(): void {
    if (this.spans.length === 0) return;
    this.lines = this.lines.filter(({ maker }) => !maker.context.hasEnded);
    for (const span of this.spans) this.makeStubs(span);
    this.spans = [];
  }

  private makeStubs(span: Grob): void {
    if (span.list(O.elements).length >= this.lines.length) return;
    const bars = fromTop(span.list(O.elements));
    for (const { line, maker } of this.lines) {
      const level = levelOf(line);
      const next = bars.findIndex((each) => each.level >= level);
      const isCrossed =
        next > 0 && bars[next].level > level && bars[next - 1].bar.get(P.allowSpanBar);
      if (!isCrossed) continue;
      // The stub is announced in the line's context, but not by its maker, which would not hear it.
      const stub = new StubMaker(maker.context).make(SpanBarStub, span);
      stub.xParent = span;
    }
  }
}

class StubMaker extends Engraver {}

export const SPAN_BAR_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver(
    'Span_bar_engraver',
    'Joins the bar lines of a group of staves.',
    SpanBarEngraver,
    { StaffGroup: 30, ChoirStaff: false },
  ),
  defineEngraver(
    'Span_bar_stub_engraver',
    'Reserves room for span bars in the lines that they cross.',
    SpanBarStubEngraver,
    { StaffGroup: 40 },
  ),
];
