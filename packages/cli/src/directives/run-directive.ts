import { setTimeout as sleep } from "node:timers/promises";
import { IoliteError } from "@iolite/types";
import type { CommandContext } from "../command/command.ts";
import { renderHelp, wantsHelp } from "../command/help.ts";
import { parseArgs, usageError } from "../command/parse-args.ts";
import { suggest } from "../command/suggest.ts";
import { COMMANDS } from "../commands/index.ts";
import { withStarted } from "../project/with-started.ts";
import { stopSignal, whenAborted } from "../terminal/signals.ts";
import type { Directive } from "./directive.ts";
import { directiveNamed, findDirectives } from "./find.ts";
import { commandCandidates } from "./listed.ts";
import { loadDirective, prepareInputs } from "./load.ts";
import { catchingStrayFailures } from "./stray-failures.ts";

/** How long a directive has to heed its signal, before the app is stopped under it. */
const GRACE_MS = 3000;

/** What other frameworks call our commands. */
const ELSEWHERE = new Map([
  ["startproject", "createproject"],
  ["new", "createproject"],
  ["start", "runserver"],
  ["startapp", "createapp"],
  ["dev", "runserver --reload"],
  ["showmigrations", "history"],
]);

/** `iolite run NAME`. */
export async function runByName(name: string, argv: readonly string[], context: CommandContext): Promise<void> {
  const files = findDirectives(context.project);
  const found = directiveNamed(files, name);
  if (!found) {
    const known = files.map((file) => file.name);
    throw new IoliteError("IOLITE_DIRECTIVE_NOT_FOUND", `There is no directive "${name}".`, {
      hint: suggest(name, known) ?? `It would be a file directives/operations/${name}.ts, anywhere in the project.`,
    });
  }
  await execute(await loadDirective(found, context.project), found.name, argv, context);
}

/** `iolite NAME`, where no built-in command has that name. */
export async function runAsCommand(name: string, argv: readonly string[], context: CommandContext): Promise<void> {
  const files = commandCandidates(context.project);
  const found = directiveNamed(files, name);
  const directive = found && (await loadDirective(found, context.project));
  if (directive?.displayInCli) return await execute(directive, name, argv, context);

  const known = [...COMMANDS.keys(), ...files.map((file) => `run ${file.name}`)];
  const ours = ELSEWHERE.get(name);
  const hint = ours
    ? `Did you mean "${ours}"?`
    : (suggest(name, [...COMMANDS.keys()]) ?? suggest(`run ${name}`, known));
  throw usageError(
    `There is no command "${name}".`,
    (found && `Run "iolite run ${name}".`) ?? hint ?? 'See "iolite --help".',
  );
}

async function execute(directive: Directive, name: string, argv: readonly string[], context: CommandContext) {
  const { project, output, prompter } = context;
  const title = directive.displayInCli && !COMMANDS.has(name) ? `iolite ${name}` : `iolite run ${name}`;
  if (wantsHelp(argv)) return output(await renderHelp(title, directive.description, directive.args));
  const args = parseArgs(argv, directive.args ?? {}, title);

  const app = await project.app();
  await withStarted(app, async () => {
    const withInputs = await prepareInputs(directive, name, app, project);
    project.releaseServe();
    const signal = stopSignal();
    const givenUp = whenAborted(signal).then(() => sleep(GRACE_MS));
    await withInputs(async (inputs) => {
      try {
        // These are the inputs and arguments that the directive itself declares.
        const handle = () => directive.handle({ ...inputs, args } as never, { app, output, prompter, signal });
        await Promise.race([catchingStrayFailures(handle), givenUp]);
      } finally {
        // Work that was interrupted is not committed, however it ends.
        signal.throwIfAborted();
      }
    });
  });
}
