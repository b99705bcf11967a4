import { KEYWORD_NAMES, nameEnd } from '../syntax/index.ts';
import { builtIn, markupCommand, noteNames } from './built-ins.ts';
import type { Mention } from './names.ts';
import type { Project } from './project.ts';
import { schemeTokenAt } from './scheme-tokens.ts';

/** Why a name cannot be changed, if it cannot. */
export function objectionToRenaming(project: Project, mention: Mention): string | undefined {
  const definition = project.definitionOf(mention)?.mention;
  if (!definition) return `${mention.name} is not defined in these files.`;
  const isSetting = definition.scope !== undefined && typeof definition.space === 'string';
  return isSetting
    ? `${mention.name} belongs to ${definition.scope}, which is read by name.`
    : undefined;
}

/** Why a new name would change what the files mean, if it would. */
export function objectionToName(
  project: Project,
  mention: Mention,
  name: string,
): string | undefined {
  const isSchemeOnly = project
    .referencesTo(mention)
    .every((each) => each.mention.token.mode === 'scheme');
  const { kind, end } = schemeTokenAt(name, 0);
  if (
    isSchemeOnly
      ? kind !== 'identifier' || end !== name.length
      : !name || nameEnd(name, 0) !== name.length
  ) {
    return isSchemeOnly
      ? `"${name}" is not a name in Scheme.`
      : `"${name}" is not a name: use letters, with single hyphens or underscores between them.`;
  }
  const languages = [...project.sources].flatMap((source) => source.languages);
  const isNote = languages.some((each) => noteNames(each)?.has(name));
  if (!isSchemeOnly && (isNote || /^[rsRq]$/.test(name))) return `${name} means a note or a rest.`;
  const isMarkup = project.definitionOf(mention)?.mention.space === 'markup';
  const isCommand = (markupCommand(name) && isMarkup) || KEYWORD_NAMES.has(`\\${name}`);
  if (isCommand || (!isMarkup && builtIn(name) !== undefined)) return `${name} is built in.`;
  const isHiddenInMarkup =
    markupCommand(name) &&
    project.referencesTo(mention).some((each) => each.mention.token.mode === 'markup');
  if (isHiddenInMarkup) return `${name} is a markup command.`;
  return name !== mention.name && project.mentionsName(name)
    ? `${name} is in use already.`
    : undefined;
}
