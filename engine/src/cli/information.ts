import { BUNDLED_FAMILIES } from '../fonts/index.ts';
import { systemFonts } from '../node/system-fonts.ts';
import { OPTIONS } from '../options.ts';
import { DEFAULT_DIALECT, LILYPOND_VERSIONS, isDialect, VERSION } from '../base/index.ts';
import { FLAGS, type Invocation } from './arguments.ts';
import { describeFlags } from './flags.ts';

export type Program = 'burin' | 'burin-lilypond' | 'burin-lilypond-2.26';

const LICENCE = `Copyright (c) 2026 The Burin authors. Parts follow GNU LilyPond, by the LilyPond authors;
see docs/provenance.md. Burin is not a part of GNU LilyPond.

This engraver is free software under the GNU General Public License, version 3 or any later
version (GPL-3.0-or-later), and comes with NO WARRANTY. The text is in engine/LICENSE.
The scores that you engrave are yours.
`;

export function usage(program: Program): string {
  return `Usage: ${program} [OPTION]... FILE...

Engrave LilyPond files. A FILE of - is standard input; .ly may be left out.
\`burin lsp' is a language server for editors.

${describeFlags(FLAGS)}`;
}

/** Editors find LilyPond's version in the first line. */
function version(program: Program, { dialect: forced }: Invocation['options']): string {
  if (program === 'burin') return `Burin ${VERSION}\n`;
  const named = [String(forced), program.slice('burin-lilypond-'.length)].find(isDialect);
  return `GNU LilyPond ${LILYPOND_VERSIONS[named ?? DEFAULT_DIALECT]} (compatible: Burin ${VERSION})\n`;
}

function optionHelp(): string {
  const rows = Object.entries(OPTIONS).map(([name, { fallback, status, description }]) => {
    const value = typeof fallback === 'boolean' ? (fallback ? '#t' : '#f') : fallback;
    return `  ${`${name} (${value})`.padEnd(35)} ${status === 'works' ? '' : `[${status}] `}${description}\n`;
  });
  return `Options, set by -dNAME=VALUE, -dNAME, -dno-NAME or ly:set-option:\n\n${rows.join('')}`;
}

function fontList(): string {
  const installed = systemFonts().flatMap(({ families }) => families.slice(0, 1));
  return [...new Set([...BUNDLED_FAMILIES, ...installed.sort()])]
    .map((name) => `family ${name}\n`)
    .join('');
}

/** What to print, if the call only asks about the program. */
export function answerQuestion(
  program: Program,
  { switches, options }: Invocation,
): string | undefined {
  if (switches.includes('help')) return usage(program);
  if (switches.includes('version')) return version(program, options);
  if (switches.includes('warranty')) return `${version(program, options)}\n${LICENCE}`;
  if (options.help || options['help-internal']) return optionHelp();
  return options['show-available-fonts'] ? fontList() : undefined;
}
