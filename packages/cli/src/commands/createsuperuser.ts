import { text } from "node:stream/consumers";
import type { Accounts, NewUser } from "@iolite/auth";
import { IoliteError, isHttpError, type ValidationIssue } from "@iolite/types";
import { command } from "../command/command.ts";
import { usualModules } from "../project/app-module.ts";
import type { Project } from "../project/project.ts";
import { CommandError } from "../terminal/command-error.ts";
import type { Prompter } from "../terminal/prompter.ts";
import type { Terminal } from "../terminal/terminal.ts";

const SOURCES = {
  username: "--username",
  email: "--email",
  password: "IOLITE_SUPERUSER_PASSWORD (or --password-stdin)",
};

export const createsuperuser = command({
  args: {
    username: { type: "string", description: "Asked for if left out." },
    email: { type: "string", description: "Asked for if left out." },
    password: { type: "string", description: "Others can see a flag: prefer IOLITE_SUPERUSER_PASSWORD or the prompt." },
    passwordStdin: { type: "boolean", description: "Reads the password from standard input." },
    firstName: { type: "string", description: "Blank if left out." },
    lastName: { type: "string", description: "Blank if left out." },
    field: { type: "string", multiple: true, valueHint: "name=text", description: "A text field of your own model." },
  },
  async run({ username, email, password, passwordStdin, firstName, lastName, field }, { project, prompter, output }) {
    if (passwordStdin && (password !== undefined || process.stdin.isTTY)) {
      throw new CommandError("--password-stdin takes the password from a pipe or a file, and from nowhere else.", {
        status: 2,
      });
    }
    const values = { username, email, password, firstName, lastName, ...Object.fromEntries(field.map(readField)) };
    const accounts = await findAccounts(project);
    if (passwordStdin) values.password = await readPassword();
    else values.password ??= process.env.IOLITE_SUPERUSER_PASSWORD || undefined;
    await create(accounts, values, { prompter, output });
  },
});

function readField(pair: string): [name: string, text: string] {
  const at = pair.indexOf("=");
  if (at < 1) throw new CommandError("--field takes name=text.", { status: 2 });
  return [pair.slice(0, at), pair.slice(at + 1)];
}

/** All of the input but a byte-order mark, and the line break that `echo` and editors end it with. */
async function readPassword(): Promise<string> {
  return (await text(process.stdin)).replace(/\r?\n$/, "");
}

/** Those that the app's module exports, with their store and rules; or else plain ones on the registry's user model. */
async function findAccounts(project: Project): Promise<Accounts> {
  const { createAccounts, isAccounts, isUserModel, ormUserStore } = await project.package("auth");
  for (const { file, name } of project.named ? [project.named] : usualModules()) {
    const exports = await project.import(file);
    const accounts = [name && exports[name], exports.accounts].find(isAccounts);
    if (accounts) return accounts;
  }
  const { registry } = await project.load("registry");
  const [model, another] = Object.values(registry?.models ?? {}).filter(isUserModel);
  if (registry && model && !another) return createAccounts({ store: ormUserStore(registry.query(model.name)) });
  const problem = another ? "Several models extend AbstractUser" : "No accounts or user model was found";
  throw new CommandError(`${problem}. Export "accounts" from the app's module, or name it: --app ./file.ts#accounts.`);
}

/** Asks for what the flags have left open, until the answers will do. */
async function create(accounts: Accounts, values: Partial<NewUser>, { prompter, output }: Terminal): Promise<void> {
  const open = (["username", "email", "password"] as const).filter((field) => values[field] === undefined);
  if (!prompter && open.length > 0) {
    const list = new Intl.ListFormat("en");
    throw new IoliteError(
      "IOLITE_AUTH_INPUT_MISSING",
      `With no terminal, it cannot ask for the ${list.format(open)}.`,
      {
        hint: `Give ${list.format(open.map((field) => SOURCES[field]))}.`,
      },
    );
  }
  for (let asking = open; ; ) {
    if (prompter) for (const field of asking) values[field] = await ask(field, prompter, output);
    try {
      // Each of the three has been given or asked for.
      const user = await accounts.createSuperuser(values as NewUser);
      return output(`Created the superuser ${user.username} (${user.email}).`);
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

async function ask(field: keyof typeof SOURCES, prompter: Prompter, output: Terminal["output"]): Promise<string> {
  if (field !== "password") return prompter.ask(field === "email" ? "Email:" : "Username:");
  for (;;) {
    const password = await prompter.askHidden("Password:");
    if (password === (await prompter.askHidden("Password again:"))) return password;
    output("The passwords differ.");
  }
}

/** An invalid value and a taken one are both listed in the error's answer. Any other error is thrown on. */
function faultsOf(error: unknown): [field: string, message: string][] {
  const { errors }: { errors?: readonly ValidationIssue[] } = Object(isHttpError(error) && error.detail);
  if (!errors?.length) throw error;
  return errors.map(({ loc, msg }) => [loc.join("."), msg]);
}
