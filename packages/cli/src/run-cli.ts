import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import type { Args } from "./command/args.ts";
import type { CommandContext } from "./command/command.ts";
import { renderHelp, renderListing, wantsHelp } from "./command/help.ts";
import { beforeTerminator, parseArgs, takeFlag, usageError } from "./command/parse-args.ts";
import { COMMANDS, GROUPS } from "./commands/index.ts";
import { Project } from "./project/project.ts";
import { paint } from "./terminal/colour.ts";
import { describeError, exitStatusOf } from "./terminal/describe-error.ts";
import { createTerminal, takeOutputDescriptor } from "./terminal/terminal.ts";

const GLOBAL_ARGS = {
  command: { type: "positional", description: "One of those below, or the name of a directive." },
  app: { type: "string", valueHint: "file[#export]", description: "The app, if it is not in main.ts or src/main.ts." },
  trace: { type: "boolean", description: "Shows the stack of an error." },
  help: { type: "boolean", alias: "h", description: "Shows this, or after a command its own help." },
  version: { type: "boolean", alias: "v", description: "Shows the version of this command." },
} as const satisfies Args;

/** Runs the `iolite` command, and then ends the process unless the command is a server. */
export async function runCli(argv: readonly string[]): Promise<void> {
  // The reader of a pipe, such as `head`, may leave early. That must not stop a migration half way.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  if ((await runLine(argv)) === "alive") return;
  // A pool or a timer of the project's would keep the process for ever, and exit() drops what a pipe has yet to take.
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
  process.exit();
}

/** Runs one command line. A failure is printed, and sets the exit status. */
export async function runLine(argv: readonly string[]): Promise<"alive" | undefined> {
  const trace = beforeTerminator(argv).includes("--trace");
  try {
    const { value: app, rest } = takeFlag(trace ? argv.toSpliced(argv.indexOf("--trace"), 1) : argv, "--app");
    return (await dispatch(rest, app, argv)) === "alive" ? "alive" : undefined;
  } catch (error) {
    const text = trace ? inspect(error, { depth: 5 }) : describeError(error);
    process.stderr.write(`${paint("error", text, process.stderr)}\n`);
    process.exitCode = exitStatusOf(error);
    return undefined;
  }
}

async function dispatch(words: readonly string[], app: string | undefined, argv: readonly string[]) {
  const descriptor = takeOutputDescriptor();
  const context: CommandContext = { ...createTerminal(descriptor), project: new Project(app), argv };
  const [name, ...rest] = words[0] === "help" ? [...words.slice(1), "--help"] : words;
  if (name === undefined || wantsHelp([name])) return context.output(await mainHelp(context.project));
  if (name === "--version" || name === "-v") return context.output(ownVersion());
  if (name.startsWith("-")) {
    throw usageError(`${name} is no option of iolite itself.`, 'Put it after its command, or see "iolite --help".');
  }

  const entry = COMMANDS.get(name);
  if (!entry) return await (await import("./directives/run-directive.ts")).runAsCommand(name, rest, context);
  const command = await entry.load();
  if (await command.delegate?.(rest, context)) return;
  if (wantsHelp(rest)) return context.output(await renderHelp(`iolite ${name}`, entry.description, command.args));
  const args = parseArgs(rest, command.args ?? {}, `iolite ${name}`);
  if (command.printsDocument && descriptor === undefined) {
    const { relaunchApart } = await import("./command/relaunch.ts");
    process.exitCode = await relaunchApart(argv);
    return;
  }
  await command.run(args, context);
  return command.staysAlive ? "alive" : undefined;
}

async function mainHelp(project: Project): Promise<string> {
  const { listedDirectives } = await import("./directives/listed.ts");
  const usage = await renderHelp("iolite", "Makes, serves and looks after an Iolite project.", GLOBAL_ARGS);
  return `${usage}\n\n${renderListing({ ...GROUPS, "Your directives": await listedDirectives(project) })}`;
}

function ownVersion(): string {
  return JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;
}
