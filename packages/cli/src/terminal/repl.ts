import { createInterface } from "node:readline";
import { type REPLEval, type REPLServer, Recoverable, type ReplOptions, start } from "node:repl";
import { PassThrough } from "node:stream";
import { inspect, types } from "node:util";
import { hasColour } from "./colour.ts";
import { CommandError } from "./command-error.ts";
import { describeError } from "./describe-error.ts";

/** Node's REPL, with these variables as globals. */
export function openRepl(variables: object, options: ReplOptions) {
  // In a context of its own, a date or an object typed here would not be an instance of the app's `Date` or `Object`.
  const server = start({ ...options, useGlobal: true });
  for (const [name, value] of Object.entries(variables)) {
    Object.defineProperty(server.context, name, { value, configurable: true, writable: true });
  }
  return server;
}

/** Runs piped lines one by one, and stops at the first error. Left to itself, a REPL would not wait for an `await`. */
export async function runPipedLines(variables: object): Promise<void> {
  const input = new PassThrough();
  const print = (value: unknown) =>
    types.isNativeError(value) ? describeError(value) : inspect(value, { colors: hasColour(process.stdout) });
  const server = openRepl(variables, {
    input,
    output: process.stdout,
    prompt: "",
    terminal: false,
    ignoreUndefined: true,
    writer: print,
  });
  const isUnfinished = watchUnfinished(server);
  let isOver = false;
  let onReady = () => {};
  server.displayPrompt = () => onReady();
  server.once("exit", () => {
    isOver = true;
    onReady();
  });
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })) {
    await new Promise<void>((ready) => {
      onReady = ready;
      input.write(`${line}\n`);
    });
    // The REPL keeps what was last thrown there. An error that a line only gives as its value is no failure.
    const hasFailed = server.context._error !== undefined;
    if (hasFailed) process.exitCode = 1;
    if (hasFailed || isOver) return;
  }
  if (isUnfinished()) throw new CommandError("The input ends inside a statement, which was not run.");
}

/** Gives a function that tells whether the REPL is waiting for the rest of a statement. */
function watchUnfinished(server: REPLServer): () => boolean {
  const evaluate = server.eval;
  let isUnfinished = false;
  const watching: REPLEval = (code, context, file, done) =>
    evaluate.call(server, code, context, file, (error, ...value) => {
      isUnfinished = error instanceof Recoverable;
      done(error, ...value);
    });
  Object.assign(server, { eval: watching });
  return () => isUnfinished;
}
