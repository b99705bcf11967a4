/** A wrong call, or a fault that the farm can name. The command prints it and exits with 2. */
export class FarmError extends Error {}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** What a user is told of an error: never its stack. */
export function describeError(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const code = errorCode(error);
  return code === 'ENOSPC' || code === 'EDQUOT' ? `the disk is full (${message})` : message;
}
