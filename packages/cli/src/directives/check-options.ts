import { assertKnownOptions, IoliteError } from "@iolite/types";
import { type Arg, flagName } from "../command/args.ts";
import type { DirectiveOptions } from "./directive.ts";

const COMMON = ["type", "description", "valueHint", "required", "default"];
const OPTIONS_BY_TYPE = new Map([
  ["string", [...COMMON, "alias", "multiple"]],
  ["number", [...COMMON, "alias", "multiple"]],
  ["enum", [...COMMON, "alias", "multiple", "options"]],
  ["boolean", ["type", "description", "default", "alias"]],
  ["positional", [...COMMON, "multiple"]],
]);

/** The command takes these before a directive sees its arguments. */
const RESERVED = ["--app", "--trace", "--directive", "--help", "--h", "-h"];

export function invalidDirective(problem: string, hint?: string): IoliteError {
  return new IoliteError("IOLITE_DIRECTIVE_INVALID", problem, { hint });
}

export function checkOptions(options: DirectiveOptions): void {
  assertKnownOptions(options, ["description", "args", "inputs", "displayInCli"], "A directive");
  if (options.inputs && "args" in options.inputs) {
    throw invalidDirective('An input is named "args", as the arguments are.', "Give it another key.");
  }
  const taken = new Set(RESERVED);
  for (const [key, arg] of Object.entries(options.args ?? {})) {
    for (const flag of flagsOf(key, arg)) {
      if (taken.has(flag)) throw invalidDirective(`The argument "${key}" cannot be ${flag}, which is taken.`);
      taken.add(flag);
    }
  }
}

function flagsOf(key: string, arg: Arg): string[] {
  const known = OPTIONS_BY_TYPE.get(arg?.type);
  if (!known) {
    const types = [...OPTIONS_BY_TYPE.keys()].join(", ");
    throw invalidDirective(`The argument "${key}" has no known type.`, `The types are ${types}.`);
  }
  assertKnownOptions(arg, known, `The argument "${key}"`);
  if (arg.type === "positional") return [];
  if (arg.type === "enum" && !arg.options?.length) throw invalidDirective(`The enum "${key}" lists no options.`);
  if (arg.alias === undefined) return [`--${flagName(key)}`];
  if (!/^[a-z]$/i.test(arg.alias)) throw invalidDirective(`The alias of "${key}" is not one letter.`);
  return [`--${flagName(key)}`, `-${arg.alias}`];
}
