import type { Accounts } from "@iolite/auth";
import { command } from "../command/command.ts";
import { usualModules } from "../project/app-module.ts";
import type { Project } from "../project/project.ts";
import { CommandError } from "../terminal/command-error.ts";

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
    const { runCreateSuperuser } = await project.package("auth");
    const stdin = passwordStdin ? process.stdin : undefined;
    await runCreateSuperuser(await findAccounts(project), { values, stdin, env: process.env, prompter, output });
  },
});

function readField(pair: string): [name: string, text: string] {
  const at = pair.indexOf("=");
  if (at < 1) throw new CommandError("--field takes name=text.", { status: 2 });
  return [pair.slice(0, at), pair.slice(at + 1)];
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
