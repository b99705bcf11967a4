/** A regular expression from a template, with its backslashes as they are typed. */
export function pattern(parts: TemplateStringsArray, ...inserts: string[]): RegExp {
  return new RegExp(String.raw(parts, ...inserts), 'g');
}

/** The context before a grob or a property, with its dot; it may be missing. */
export const CONTEXT: string = String.raw`((?:\w+\s*\.\s*)?)`;

const PARENTHESES = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;

export const STRING: string = String.raw`"(?:[^"\\]|\\.)*"`;

export const NUMBER: string = String.raw`-?(?:\d+\.?\d*|\.\d+)`;

/** The usual forms of a value after `=`. */
export const VALUE: string = String.raw`(?:#['\x60]?${PARENTHESES}|#?${STRING}|#[^\s{}()]+|${NUMBER}(?:\s*\*?\s*\\(?:mm|cm|in|pt|staff-space)\b)?|\\[A-Za-z]+)`;

/** A call of a Scheme procedure in the midst of LilyPond. */
export function schemeCall(names: string): RegExp {
  return pattern`[#$](?=\((?:${names})[\s)])${PARENTHESES}`;
}
