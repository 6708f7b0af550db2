import { type ErrorCode, IoliteError } from "@iolite/types";

/** Where something was written. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
}

/** A fault in the environment or its files. It says where, and never holds a value. */
export class EnvError extends IoliteError {
  readonly file: string | undefined;
  readonly line: number | undefined;

  constructor(code: ErrorCode, problem: string, options: Place & { readonly hint?: string } = {}) {
    super(code, options.file ? `${describePlace(options)}: ${problem}` : problem, { hint: options.hint });
    this.file = options.file;
    this.line = options.line;
  }
}

/** Takes a fault that loading can go on from: strict mode throws it, and otherwise it is a warning. */
export type Report = (fault: EnvError) => void;

export function describePlace({ file, line }: Place): string {
  return line === undefined ? `${file}` : `${file}, line ${line}`;
}
