import { builtIn, definedIn, markupCommand } from './built-ins.ts';
import {
  type Description,
  describeCommand,
  describeContext,
  describeContextProperty,
  describeEngraver,
  describeGrob,
  describeGrobProperty,
  describeHeaderField,
  describeKeyword,
  describePaperVariable,
  describeScheme,
} from './descriptions.ts';
import { mentionAt } from './names.ts';
import { type Located, Project } from './project.ts';
import { roleAt, splitPath } from './roles.ts';
import { type Source, countBefore } from './source.ts';
import { type Token, nameIn } from './tokens.ts';

export interface Hover extends Description {
  readonly start: number;
  readonly end: number;
}

/** How much of a definition is shown. */
const MAX_LINES = 8;
const MAX_LINE_LENGTH = 120;

/** The comments on the lines just above an offset. */
function commentAbove({ tokens, text }: Source, offset: number): string {
  const lines: string[] = [];
  for (let at = countBefore(tokens, offset) - 1; at >= 0; at--) {
    const { kind, start, end } = tokens[at];
    if (kind === 'scheme' && end === offset) continue;
    const isAdjacent = /^[ \t]*\r?\n[ \t]*$/.test(text.slice(end, tokens[at + 1].start));
    const isAlone = at === 0 || text.slice(tokens[at - 1].end, start).includes('\n');
    if (kind !== 'comment' || !isAdjacent || !isAlone) break;
    lines.unshift(tokens[at].text.replace(/^(%\{|[%;]+)|%\}$/g, '').trim());
  }
  return lines.join(' ');
}

function describeOwn({ source, mention: { extent, space } }: Located): Description | undefined {
  if (!extent || typeof space !== 'string') return undefined;
  const lines = source.text.slice(extent.start, extent.end).split(/\r\n?|\n/, MAX_LINES + 1);
  const shown = lines.map((line, i) => (i < MAX_LINES ? line.slice(0, MAX_LINE_LENGTH) : '...'));
  return { kind: 'variable', usage: shown.join('\n'), about: commentAbove(source, extent.start) };
}

function describeWord(source: Source, token: Token): Description | undefined {
  const name = nameIn(token);
  const role = roleAt(source, token.start);
  switch (role?.kind) {
    case 'header field':
      return describeHeaderField(name);
    case 'paper variable':
      return describePaperVariable(name);
    case 'engraver':
      return describeEngraver(name);
    case 'context property':
      return describeContextProperty(name) ?? describeContext(name);
    case 'grob path': {
      const { grob, properties } = splitPath(role.path);
      const property = properties.length === 0 ? describeGrobProperty(name, grob) : undefined;
      return property ?? describeGrob(name) ?? describeContext(name);
    }
    default:
      if (token.kind !== 'word' && role?.kind !== 'context') return undefined;
      return describeContext(name) ?? describeGrob(name);
  }
}

function describeBuiltIn(source: Source, token: Token, project: Project): Description | undefined {
  const name = nameIn(token);
  const included = (): Description | undefined =>
    project.otherIncludes
      .map((file) => describeCommand(name, definedIn(file)?.get(name)))
      .findLast(Boolean);
  switch (token.kind) {
    case 'keyword':
      return describeKeyword(token.text);
    case 'markup-command':
      return describeCommand(name, markupCommand(name));
    case 'command':
      return included() ?? describeCommand(name, builtIn(name)) ?? describeContext(name);
    case 'identifier':
      return describeScheme(name);
    case 'symbol':
      return describeGrob(name) ?? describeGrobProperty(name) ?? describeContextProperty(name);
    case 'word':
    case 'target':
    case 'string':
      return describeWord(source, token);
    default:
      return undefined;
  }
}

/** What the name at an offset is. */
export function hoverAt(
  source: Source,
  offset: number,
  project: Project = new Project(source),
): Hover | undefined {
  const token = source.tokenAt(offset);
  if (!token) return undefined;
  const mention = mentionAt(source, offset);
  const own = mention?.token === token ? project.definitionOf(mention) : undefined;
  const isSetting = own?.mention === mention && mention?.scope !== undefined;
  const description =
    own && !isSetting ? describeOwn(own) : describeBuiltIn(source, token, project);
  return description && { ...description, start: token.start, end: token.end };
}
