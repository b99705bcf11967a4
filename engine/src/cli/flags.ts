/** A wrong call of a command. */
export class UsageError extends Error {}

export interface FlagEntry {
  readonly short?: string;
  /** What the help calls its value, if it takes one. */
  readonly value?: string;
  readonly help: string;
}

export type FlagTable = Readonly<Record<string, FlagEntry>>;

export interface Flag {
  readonly name: string;
  readonly value?: string;
}

/** As with GNU programs, any start of a long name that fits only one flag will do. */
function longName(given: string, table: FlagTable): string {
  if (Object.hasOwn(table, given)) return given;
  const fitting = Object.keys(table).filter((name) => name.startsWith(given));
  if (fitting.length !== 1) throw new UsageError(`unrecognized option: \`--${given}'`);
  return fitting[0];
}

function shortName(letter: string, table: FlagTable): string {
  const name = Object.keys(table).find((each) => table[each].short === letter);
  if (!name) throw new UsageError(`unrecognized option: \`-${letter}'`);
  return name;
}

/** Splits a command line into its flags, in order, and its operands. */
export function readFlags(
  args: readonly string[],
  table: FlagTable,
): { flags: Flag[]; operands: string[] } {
  const flags: Flag[] = [];
  const operands: string[] = [];
  const rest = args.toReversed();
  const add = (name: string, attached: string | undefined): void => {
    const value = attached ?? (table[name].value && rest.pop());
    if (Boolean(table[name].value) !== (value !== undefined)) {
      const wanted = table[name].value ? 'requires an' : 'does not allow an';
      throw new UsageError(`option \`--${name}' ${wanted} argument`);
    }
    flags.push({ name, value });
  };
  for (let arg = rest.pop(); arg !== undefined; arg = rest.pop()) {
    if (arg === '--') operands.push(...rest.splice(0).reverse());
    else if (arg.startsWith('--')) {
      const [given, value] = arg.slice(2).split(/=(.*)/su);
      add(longName(given, table), value);
    } else if (arg.startsWith('-') && arg !== '-') {
      const name = shortName(arg[1], table);
      const tail = arg.slice(2) || undefined;
      if (tail && !table[name].value) rest.push(`-${tail}`);
      add(name, table[name].value ? tail : undefined);
    } else operands.push(arg);
  }
  return { flags, operands };
}

export function describeFlags(table: FlagTable): string {
  const rows = Object.entries(table).map(([name, { short, value, help }]) => {
    const call = `${short ? `-${short},` : '   '} --${name}${value ? `=${value}` : ''}`;
    return `  ${call.padEnd(34)} ${help}\n`;
  });
  return rows.join('');
}
