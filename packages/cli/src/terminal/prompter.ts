import { CommandError } from "./command-error.ts";

/** Asks the person at the terminal. Ctrl-C or Ctrl-D at a question ends the command with status 130. */
export interface Prompter {
  /** The answer as typed. */
  ask(question: string): Promise<string>;
  /** The same, with nothing shown of what is typed. */
  askHidden(question: string): Promise<string>;
  /** Asks until the answer is yes or no. A blank one is no. */
  confirm(question: string): Promise<boolean>;
}

/** Questions go to standard error, so that they are seen while the output is piped. */
export function createPrompter(): Prompter | undefined {
  if (!process.stderr.isTTY || !process.stdin.isTTY) return undefined;
  return {
    ask: (question) => readAnswer(question, false),
    askHidden: (question) => readAnswer(question, true),
    async confirm(question) {
      for (;;) {
        const answer = (await readAnswer(`${question} [y/N]`, false)).trim();
        if (/^y(?:es)?$/i.test(answer)) return true;
        if (/^(?:no?)?$/i.test(answer)) return false;
      }
    },
  };
}

async function readAnswer(question: string, isHidden: boolean): Promise<string> {
  const { createInterface } = await import("node:readline");
  const prompt = `${question.trimEnd()} `;
  // This turns the terminal's own echo off, and with no output readline shows nothing in its place.
  const lines = createInterface({
    input: process.stdin,
    output: isHidden ? undefined : process.stderr,
    terminal: true,
    historySize: 0,
    prompt,
  });
  if (isHidden) process.stderr.write(prompt);
  else lines.prompt();
  const answer = await new Promise<string | undefined>((resolve) => {
    lines.once("line", resolve).once("close", () => resolve(undefined));
  });
  lines.close();
  if (isHidden || answer === undefined) process.stderr.write("\n");
  if (answer === undefined) throw new CommandError("Cancelled.", { status: 130 });
  return answer;
}
