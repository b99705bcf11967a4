// What can be known of a text while it is being edited. Only `hearNotes` runs any of it.
export { type Completion, type Completions, completionsAt } from './completion.ts';
export type { Description, NameKind } from './descriptions.ts';
export { type Highlight, type HighlightKind, highlights } from './highlighting.ts';
export { type Hover, hoverAt } from './hover.ts';
export { type Indent, type IndentStyle, indentsOf } from './indentation.ts';
export { type Mention, includesIn, mentionAt } from './names.ts';
export { type HeardNote, hearNotes } from './notes.ts';
export { objectionToName, objectionToRenaming } from './renaming.ts';
export { type Heading, outlineOf } from './outline.ts';
export { type Includer, type Located, Project } from './project.ts';
export { Source } from './source.ts';
export { type Token, nameIn } from './tokens.ts';
