import { IoliteError } from "@iolite/types";

/** Is given each line of a command's report and progress. */
export type Output = (line: string) => void;

/** Asks the person at a terminal. */
export interface Prompter {
  confirm(question: string): Promise<boolean>;
  ask(question: string): Promise<string>;
}

export interface LossOptions {
  /** `--allow-data-loss`. */
  readonly allowDataLoss?: boolean;
  /** Without one, each question is a refusal that names the flag that answers it. */
  readonly prompter?: Prompter;
}

/** Returns only if the user has agreed to lose each of the things named. */
export async function confirmLoss(losses: readonly string[], options: LossOptions, otherwise = ""): Promise<void> {
  if (!losses.length || options.allowDataLoss === true) return;
  const problem = `This deletes the data of ${losses.join(", ")}.`;
  if (await options.prompter?.confirm(`${problem} Go on?`)) return;
  throw new IoliteError("IOLITE_MIGRATION_DATA_LOSS", problem, {
    hint: `Pass --allow-data-loss if that is what you want.${otherwise}`,
  });
}
