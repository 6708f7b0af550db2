import type { Project } from "../project/project.ts";
import type { Terminal } from "../terminal/terminal.ts";
import type { Args, ArgValues } from "./args.ts";

/** What a built-in command works with. */
export interface CommandContext extends Terminal {
  /** The user's project. Nothing of it is loaded until a command asks. */
  readonly project: Project;
  /** The whole command line, for a command that runs itself again in another process. */
  readonly argv: readonly string[];
}

/** A built-in command. Its name and description are in `commands/index.ts`. */
export interface Command<A extends Args = Args> {
  readonly args?: A;
  /** Its output is a file's text, so whatever else the project prints must stay out of a pipe. */
  readonly printsDocument?: boolean;
  /** The process goes on after `run`, as a server does. Otherwise it ends, whatever the project has left open. */
  readonly staysAlive?: boolean;
  /** Sees the command line first. True means that it has handed it to something with arguments of its own. */
  delegate?(argv: readonly string[], context: CommandContext): Promise<boolean>;
  run(args: ArgValues<A>, context: CommandContext): unknown;
}

/** Infers the type of a command's arguments. */
export function command<const A extends Args>(definition: Command<A>): Command<A> {
  return definition;
}
