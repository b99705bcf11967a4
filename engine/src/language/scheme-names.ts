// Which names a piece of Scheme defines at the top level, and which it binds only for itself.
import type { Block, Token } from './tokens.ts';

const DEFINE = /^define(\*|\*?-public|-session(-public)?|-macro|-syntax(-rule)?|-once)?$/;
const DEFINE_MARKUP = /^define-markup(-list)?-command$/;
/** Their second item is the list of parameters. */
const LAMBDA =
  /^(lambda\*?|define-(music|scheme|void|event)-function|markup(-list)?-lambda|receive)$/;
/** Their second item, or the third after a name, is a list of bindings. */
const LET = /^(let\*?|letrec\*?|let\*?-values|and-let\*|do)$/;
/** Their bindings do not see each other. */
const PARALLEL = /^(let|let-values)$/;

/** The data of a list: an inner list counts as its opening bracket. */
function dataOf(block: Block | undefined): Token[] {
  if (block?.mode !== 'scheme') return [];
  return block.items.filter(({ kind }) => kind !== 'close' && kind !== 'sign');
}

/** The first name in a list, however deep: `(a 1)` binds `a`, and `((f x) y)` defines `f`. */
function firstName(datum: Token | undefined): Token | undefined {
  while (datum?.pair) [datum] = dataOf(datum.pair);
  return datum?.kind === 'identifier' ? datum : undefined;
}

function parametersIn(list: Token | undefined): Token[] {
  const all = list?.pair ? dataOf(list.pair) : [list];
  return all.flatMap((each) => firstName(each) ?? []);
}

/** The name that a list defines, if it is a definition. */
export function definedBy(block: Block): { name: Token; isMarkup: boolean } | undefined {
  const [form, target] = dataOf(block);
  if (form?.kind !== 'identifier') return undefined;
  const isMarkup = DEFINE_MARKUP.test(form.text);
  const name = isMarkup || DEFINE.test(form.text) ? firstName(target) : undefined;
  return name && { name, isMarkup };
}

/** Whether the definitions directly within a block belong to the file. */
export function isTopLevel(block: Block | undefined): boolean {
  while (block?.mode === 'scheme' && block.items[0]?.text === 'begin') block = block.opener.block;
  return block?.mode !== 'scheme';
}

/** A local name, which holds from an offset to the end of its form. */
interface Binding {
  readonly name: Token;
  readonly from: number;
}

function letBindings([form, second, third]: readonly Token[]): Binding[] {
  const list = second.pair ? second : third;
  const afterAll = list?.pair?.closer?.end ?? Infinity;
  const bindings = dataOf(list?.pair).flatMap((each) => {
    const afterThis = form.text.startsWith('letrec') ? list.start : (each.pair?.closer ?? each).end;
    const inner = dataOf(each.pair);
    // The steps of `do` see all its variables.
    const from =
      form.text === 'do'
        ? (inner[2]?.start ?? afterThis)
        : PARALLEL.test(form.text)
          ? afterAll
          : afterThis;
    return parametersIn(inner[0]).map((name) => ({ name, from }));
  });
  return second.pair ? bindings : [{ name: second, from: afterAll }, ...bindings];
}

function bindingsOf(block: Block): Map<string, Binding[]> {
  const data = dataOf(block);
  const [form, second] = data;
  const throughout = (name: Token): Binding => ({ name, from: block.opener.start });
  const bindings = isTopLevel(block)
    ? []
    : data.flatMap(({ pair }) => (pair && definedBy(pair)?.name) ?? []).map(throughout);
  if (form?.kind === 'identifier' && second) {
    if (LET.test(form.text)) bindings.push(...letBindings(data));
    else if (LAMBDA.test(form.text)) bindings.push(...parametersIn(second).map(throughout));
    else if (definedBy(block)) {
      for (let list = second; list?.pair; [list] = dataOf(list.pair)) {
        bindings.push(...parametersIn(list).slice(1).map(throughout));
      }
    }
  }
  const byName = new Map<string, Binding[]>();
  for (const each of bindings)
    byName.set(each.name.text, [...(byName.get(each.name.text) ?? []), each]);
  return byName;
}

const BINDINGS = new WeakMap<Block, Map<string, Binding[]>>();

/** The parameter or local variable that an identifier means, if it means one. */
export function binderOf(token: Token): Token | undefined {
  for (let block = token.block; block; block = block.opener.block) {
    if (block.mode !== 'scheme') continue;
    const all = BINDINGS.get(block) ?? bindingsOf(block);
    BINDINGS.set(block, all);
    const named = all.get(token.text) ?? [];
    const found =
      named.find(({ name }) => name === token) ?? named.findLast(({ from }) => from <= token.start);
    if (found) return found.name;
  }
  return undefined;
}
