import { parseArguments } from './arguments.ts';
import { runJob } from './job.ts';
import { STANDARD_ERROR, STANDARD_OUTPUT, say } from './log.ts';

const call = parseArguments(process.argv.slice(2), process.env);
for (const file of call.files) {
  const outcome = runJob({ file }, call);
  say(STANDARD_OUTPUT, outcome.printed);
  say(STANDARD_ERROR, outcome.log);
  if (!outcome.ok) process.exitCode = 1;
}
