import { parseArgs as tokenize } from "node:util";
import { IoliteError } from "@iolite/types";
import { type Arg, type Args, type ArgValues, flagName, isRequired } from "./args.ts";
import { suggest } from "./suggest.ts";

const DECIMAL = /^-?\d+(?:\.\d+)?$/;

/** A command line that cannot be carried out as written. */
export function usageError(problem: string, hint?: string): IoliteError {
  return new IoliteError("IOLITE_USAGE", problem, { hint });
}

/**
 * Reads a command's arguments, and refuses any that it does not declare. citty's own parser passes over a misspelt
 * flag and keeps only the last of a repeated one, neither of which will do for `makemigrations --rename`.
 */
export function parseArgs<A extends Args>(argv: readonly string[], args: A, command: string): ArgValues<A> {
  const seeHelp = `See "${command} --help".`;
  const { flags, positionals } = sortTokens(argv, args, seeHelp);
  const values = Object.entries(args).map(([key, arg]) => {
    if (arg.type === "boolean") return [key, flags.has(key) ? flags.get(key)?.at(-1) === "true" : !!arg.default];
    const isPositional = arg.type === "positional";
    const label = isPositional ? flagName(key).toUpperCase() : `--${flagName(key)}`;
    const texts = isPositional ? positionals.splice(0, arg.multiple ? positionals.length : 1) : (flags.get(key) ?? []);
    if (texts.length === 0 && isRequired(arg)) throw usageError(`${label} is required.`, seeHelp);
    if (texts.length > 1 && !arg.multiple) throw usageError(`${label} is given more than once.`);
    const read = texts.map((text) => readValue(text, arg, label));
    if (read.length === 0 && arg.default !== undefined) read.push(arg.default);
    return [key, arg.multiple ? read : read[0]];
  });
  if (positionals.length > 0) throw usageError(`"${positionals[0]}" is one argument too many.`, seeHelp);
  return Object.fromEntries(values);
}

function sortTokens(argv: readonly string[], args: Args, seeHelp: string) {
  const declared = Object.entries(args).flatMap(([key, arg]) =>
    arg.type === "positional" ? [] : { key, name: flagName(key), alias: arg.alias, isSwitch: arg.type === "boolean" },
  );
  const options = Object.fromEntries(
    declared.map(({ name, alias, isSwitch }) => [
      name,
      { type: isSwitch ? "boolean" : "string", ...(alias && { short: alias }) } as const,
    ]),
  );
  const flags = new Map<string, string[]>();
  // By index, since a negative number such as -12 arrives as two short flags.
  const positionals = new Map<number, string>();

  for (const token of tokenize({ args: [...argv], options, strict: false, tokens: true }).tokens) {
    const written = argv[token.index] ?? "";
    if (token.kind === "positional" || DECIMAL.test(written)) {
      positionals.set(token.index, written);
      continue;
    }
    if (token.kind !== "option") continue;
    const flag =
      declared.find(({ name }) => name === token.name) ??
      declared.find(({ name, isSwitch }) => isSwitch && `no-${name}` === token.name);
    if (!flag) {
      const known = declared.map(({ name }) => `--${name}`);
      throw usageError(`There is no option ${token.rawName}.`, suggest(token.rawName, known) ?? seeHelp);
    }
    if (flag.isSwitch && token.value !== undefined) {
      throw usageError(`${token.rawName} takes no value.`, `Write --${flag.name} or --no-${flag.name}.`);
    }
    const text = flag.isSwitch ? String(flag.name === token.name) : token.value;
    if (text === undefined || (!token.inlineValue && /^-[^\d]/.test(text))) {
      throw usageError(
        `${token.rawName} needs a value.`,
        `Write one that starts with a dash as --${flag.name}=-value.`,
      );
    }
    flags.set(flag.key, [...(flags.get(flag.key) ?? []), text]);
  }
  return { flags, positionals: [...positionals.values()] };
}

function readValue(text: string, arg: Arg, label: string): string | number {
  if (arg.type === "enum" && !arg.options.includes(text)) {
    throw usageError(`${label} is one of ${arg.options.join(", ")}, not "${text}".`);
  }
  if (arg.type !== "number") return text;
  if (DECIMAL.test(text) && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER) return Number(text);
  throw usageError(`${label} is a number, not "${text}".`);
}

/** Takes one string flag out of a command line, wherever it stands before a `--`. */
export function takeFlag(argv: readonly string[], flag: string): { value: string | undefined; rest: string[] } {
  const at = beforeTerminator(argv).findIndex((word) => word === flag || word.startsWith(`${flag}=`));
  if (at < 0) return { value: undefined, rest: [...argv] };
  const isInline = argv[at] !== flag;
  const value = isInline ? argv[at]?.slice(flag.length + 1) : argv[at + 1];
  if (!value || value.startsWith("-")) throw usageError(`${flag} needs a value.`);
  const rest = argv.toSpliced(at, isInline ? 1 : 2);
  if (takeFlag(rest, flag).value) throw usageError(`${flag} is given more than once.`);
  return { value, rest };
}

/** The words that can be flags. */
export function beforeTerminator(argv: readonly string[]): readonly string[] {
  return argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv;
}
