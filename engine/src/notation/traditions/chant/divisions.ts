import { CENTER, UP, byDialect, interval } from '../../../base/index.ts';
import {
  C,
  Engraver,
  type EngraverType,
  type GrobType,
  type Listeners,
  type StreamEvent,
  contextType,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { BEGIN_OF_LINE_INVISIBLE, heightFromStencil, printText } from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import {
  NIL,
  type Primitive,
  type Scm,
  T,
  alist,
  entry,
  primitive,
  sym,
} from '../../../scheme/index.ts';
import { BarLine } from '../../staves/bar-lines/index.ts';
import { extentAlignedAnchor } from '../../frame/break-alignment/index.ts';
import { breathOffset, caesuraTypeOf, defineBreath } from '../../expression/breaths/index.ts';
import { heightIncludingStaff } from '../../notes/spacing/index.ts';

export const DIVISIO: GrobType = defineGrob({
  name: 'Divisio',
  description: 'A stroke that divides the phrases of a chant.',
  kind: 'item',
  interfaces: [
    'break-aligned-interface',
    'breathing-sign-interface',
    'font-interface',
    'outside-staff-interface',
    'text-interface',
  ],
  defaults: () => ({
    breakAlignAnchor: extentAlignedAnchor,
    breakAlignAnchorAlignment: CENTER,
    breakAlignSymbol: 'staff-bar',
    breakVisibility: BEGIN_OF_LINE_INVISIBLE,
    direction: UP,
    extraSpacingHeight: heightIncludingStaff,
    extraSpacingWidth: interval(-1, 0),
    nonMusical: true,
    spaceAlist: BarLine.about.defaults().spaceAlist,
    stencil: printText,
    thickness: 1.9,
    YExtent: heightFromStencil,
    YOffset: breathOffset,
  }),
});

/** In chant, a fermata on a caesura stands for a greater division. */
const DIVISION_OF_FERMATA: Readonly<Record<string, string>> = {
  shortfermata: 'chanthalfbar',
  fermata: 'chantfullbar',
};

const BAR_OF_DIVISION: Readonly<Record<string, string>> = {
  chantquarterbar: "'",
  chanthalfbar: ',',
  chantfullbar: '|',
  chantdoublebar: '||',
};

function division(name: string): Scm {
  return alist({ articulations: NIL, breath: sym(name) });
}

function asDivision(type: Scm): Scm {
  const marks = entry(type, 'articulations', T.symbols) ?? [];
  const name = marks.length === 1 ? DIVISION_OF_FERMATA[marks[0]] : undefined;
  return name === undefined ? type : division(name);
}

function asBarLine(type: Scm): Scm {
  const bar = BAR_OF_DIVISION[entry(asDivision(type), 'breath', T.symbol) ?? ''];
  return bar === undefined ? type : alist({ articulations: NIL, 'bar-line': bar });
}

function caesuraTransform(name: string, change: (type: Scm) => Scm): Primitive {
  return primitive(name, [contextType, T.list, T.list], T.list, (_cx, _context, type) =>
    change(type),
  );
}

export const caesuraToDivisio: Primitive = caesuraTransform('caesura-to-divisio', asDivision);
export const caesuraToBarLine: Primitive = caesuraTransform(
  'caesura-to-bar-line-or-divisio',
  asBarLine,
);

const endsTrivialRepeats = byDialect({ '2.24': false, '2.26': true });

class DivisioEngraver extends Engraver {
  private caesura: StreamEvent | undefined;
  /** What ends a section here, and so calls for a finalis. */
  private ending: StreamEvent | undefined;

  override listeners(): Listeners {
    const end = (event: StreamEvent): void => void (this.ending ??= event);
    return {
      'caesura-event': (event) => (this.caesura = this.first(this.caesura, event)),
      'fine-event': end,
      'section-event': end,
      'volta-repeat-end-event': (event) =>
        void ((event.get(M.returnCount) !== 0 || endsTrivialRepeats(this.cx)) && end(event)),
      'volta-repeat-start-event': (event) =>
        void (this.context.interpretation.previous && end(event)),
    };
  }

  override processMusic(): void {
    const { ending, caesura, context } = this;
    const stated = ending ? division('chantdoublebar') : caesura && caesuraTypeOf(context, caesura);
    if (stated === undefined) return;
    const type = this.get(C.caesuraTypeTransform)?.apply(this.cx, [context, stated, NIL]) ?? stated;
    const name = entry(type, 'breath', T.symbol);
    if (name !== undefined) defineBreath(this.make(DIVISIO, ending ?? caesura), context, name);
  }

  override stopTimestep(): void {
    this.caesura = this.ending = undefined;
  }
}

export const DIVISIO_ENGRAVER: EngraverType = defineEngraver(
  'Divisio_engraver',
  'Makes the divisions of chant at caesuras, and a finalis where a section ends.',
  DivisioEngraver,
  { MensuralStaff: 330, VaticanaStaff: 330, GregorianTranscriptionStaff: 330 },
);
