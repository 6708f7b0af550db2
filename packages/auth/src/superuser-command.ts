import { IoliteError, isValidationError } from "@iolite/types";
import type { Accounts } from "./accounts.ts";
import { DuplicateUserError } from "./errors.ts";
import type { BaseUser, NewUser } from "./user.ts";

/** Asks the person at a terminal. */
export interface Questioner {
  ask(question: string): Promise<string>;
  askHidden(question: string): Promise<string>;
}

/** What `iolite createsuperuser` was given. */
export interface SuperuserCommand {
  /** By flags. */
  readonly values: Partial<NewUser> & Readonly<Record<string, string | undefined>>;
  /** Holds the password, if the command was told to read it there. */
  readonly stdin?: AsyncIterable<string | Uint8Array> | undefined;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Absent with no terminal. */
  readonly prompter: Questioner | undefined;
  output(line: string): void;
}

const SOURCES = { username: "--username", email: "--email", password: "IOLITE_SUPERUSER_PASSWORD or --password-stdin" };
type Needed = keyof typeof SOURCES;

/** Makes a superuser from what the command was given, and asks for the rest until the answers will do. */
export async function runCreateSuperuser(accounts: Accounts, command: SuperuserCommand): Promise<BaseUser> {
  const { prompter, stdin, output } = command;
  const password = stdin
    ? await readPassword(stdin)
    : (command.values.password ?? (command.env.IOLITE_SUPERUSER_PASSWORD || undefined));
  const values = { ...command.values, password };
  const open = (["username", "email", "password"] as const).filter((field) => values[field] === undefined);
  if (!prompter && open.length > 0) {
    throw new IoliteError("IOLITE_AUTH_INPUT_MISSING", `There is no terminal to ask for the ${open.join(", ")} on.`, {
      hint: `Give ${open.map((field) => SOURCES[field]).join(", and ")}.`,
    });
  }
  for (let asking = open; ; ) {
    if (prompter) for (const field of asking) values[field] = await ask(field, prompter, output);
    try {
      // Each of the three has been given or asked for.
      const user = await accounts.createSuperuser(values as NewUser);
      output(`Created the superuser ${user.username} (${user.email}).`);
      return user;
    } catch (error) {
      const faults = faultsOf(error);
      const lines = faults.map(([field, message]) => `${field}: ${message}`);
      // A value that came from a flag is mended there.
      if (!faults.every(([field]) => open.some((each) => each === field))) {
        throw new IoliteError("IOLITE_AUTH_SUPERUSER_REFUSED", `No superuser was created. ${lines.join(" ")}`);
      }
      for (const line of lines) output(line);
      asking = open.filter((each) => faults.some(([field]) => field === each));
    }
  }
}

function faultsOf(error: unknown): [field: string, message: string][] {
  if (error instanceof DuplicateUserError) return error.fields.map((field) => [field, "Already taken."]);
  if (isValidationError(error) && error.errors.length > 0)
    return error.errors.map(({ loc, msg }) => [loc.join("."), msg]);
  throw error;
}

async function ask(field: Needed, prompter: Questioner, output: (line: string) => void): Promise<string> {
  if (field !== "password") return prompter.ask(field === "email" ? "Email:" : "Username:");
  for (;;) {
    const password = await prompter.askHidden("Password:");
    if (password === (await prompter.askHidden("Password again:"))) return password;
    output("The passwords differ.");
  }
}

/** All of the input but the line break that `echo` and editors end it with. */
async function readPassword(stdin: AsyncIterable<string | Uint8Array>): Promise<string> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of stdin) chunks.push(Buffer.from(chunk));
  return new TextDecoder().decode(Buffer.concat(chunks)).replace(/\r?\n$/, "");
}
