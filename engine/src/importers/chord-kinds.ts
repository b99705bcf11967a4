/** Degrees written as `3- 5 7`, each with its semitones from that of a dominant chord. */
export function degreesOf(text: string): Map<number, number> {
  const alterOf = (word: string): number => (word.endsWith('-') ? -1 : word.endsWith('+') ? 1 : 0);
  const words = text.split(' ').filter(Boolean);
  return new Map(words.map((word) => [Number.parseInt(word, 10), alterOf(word)]));
}
