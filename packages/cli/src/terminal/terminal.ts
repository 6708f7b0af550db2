import { writeFileSync } from "node:fs";
import { createPrompter, type Prompter } from "./prompter.ts";

/** How a command talks to whoever runs it. */
export interface Terminal {
  /** Prints one line of the command's result. */
  readonly output: (line: string) => void;
  /** Absent unless a person is at a terminal. */
  readonly prompter: Prompter | undefined;
}

/** With a `descriptor`, the result goes there in place of standard output. */
export function createTerminal(descriptor?: number): Terminal {
  return {
    output(line) {
      if (descriptor === undefined) process.stdout.write(`${line}\n`);
      else writeFileSync(descriptor, `${line}\n`);
    },
    prompter: createPrompter(),
  };
}

/** Where the result goes in a process that `relaunchApart` has started. Its own children are not told. */
export function takeOutputDescriptor(): number | undefined {
  const descriptor = process.env.IOLITE_OUTPUT_FD;
  delete process.env.IOLITE_OUTPUT_FD;
  return descriptor ? Number(descriptor) : undefined;
}
