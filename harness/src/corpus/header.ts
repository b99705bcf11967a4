/** The first plain string given to a `\header` field, on one line. */
export function headerField(source: string, name: string): string | undefined {
  const field = new RegExp(String.raw`(?<![\w-])${name}\s*=\s*#?"((?:[^"\\]|\\.)*)"`, 's');
  return field
    .exec(source)?.[1]
    .replace(/\\(["\\])/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();
}
