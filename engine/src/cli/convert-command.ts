import { convert } from './convert.ts';
import { STANDARD_ERROR, STANDARD_OUTPUT, say } from './log.ts';

process.exitCode = convert(process.argv.slice(2), {
  print: (text) => say(STANDARD_OUTPUT, text),
  complain: (text) => say(STANDARD_ERROR, text),
});
