import { parseArgs } from 'node:util';

/** Prints the message, and ends this process with a failure. */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Node's `parseArgs`, but a bad argument prints `usage` in place of a stack trace. */
export function readArguments(usage, config) {
  try {
    return parseArgs(config);
  } catch (error) {
    return fail(`${error.message}\n${usage}`);
  }
}
