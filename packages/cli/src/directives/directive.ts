import type { AppInfo, Inputs, InputValues } from "@iolite/types";
import type { Args, ArgValues } from "../command/args.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { checkOptions, invalidDirective } from "./check-options.ts";

/** A registered symbol, since the command may be another copy of this package than the one that a directive imports. */
export const DIRECTIVE: unique symbol = Symbol.for("iolite.Directive");

export interface DirectiveOptions<A extends Args = Args, I extends Inputs = Inputs> {
  /** One line for help. */
  readonly description?: string;
  readonly args?: A;
  /** Dependencies, as a route declares them. */
  readonly inputs?: I;
  /** Lists it in `iolite --help`, and lets `iolite NAME` run it. */
  readonly displayInCli?: boolean;
}

/** A directive's first parameter: its `args`, and the values of its `inputs`. */
export type DirectiveInputs<D extends DirectiveOptions> = InputValues<NonNullable<D["inputs"]>> & {
  args: ArgValues<NonNullable<D["args"]>>;
};

/** A directive's second parameter. */
export interface DirectiveContext extends Terminal {
  /** The app, which has started. */
  readonly app: AppInfo;
  /** Aborts at Ctrl-C or SIGTERM. */
  readonly signal: AbortSignal;
}

/** A command of your own. */
export interface Directive extends DirectiveOptions {
  readonly [DIRECTIVE]: true;
  handle(inputs: never, context: DirectiveContext): unknown;
}

type None = Record<never, never>;
type Handler<A extends Args, I extends Inputs> = (
  inputs: DirectiveInputs<{ args: A; inputs: I }>,
  context: DirectiveContext,
) => unknown;

/**
 * Makes a directive. Export it as the default of a file in a `directives/operations` folder, whose name it takes.
 *
 * @example
 * export default directive({ args: { name: { type: "string", required: true } } }, ({ args }) => console.log(args.name));
 */
export function directive<const A extends Args = None, I extends Inputs = None>(
  options: DirectiveOptions<A, I>,
  handle: Handler<A, I>,
): Directive;
export function directive(handle: Handler<None, None>): Directive;
export function directive(first: DirectiveOptions | Directive["handle"], second?: Directive["handle"]): Directive {
  const [options, handle] = typeof first === "function" ? [{}, first] : [first, second];
  if (typeof handle !== "function") {
    throw invalidDirective("directive() was given no function.", "Write directive(options, (inputs) => { … }).");
  }
  checkOptions(options);
  return { ...options, handle, [DIRECTIVE]: true };
}
