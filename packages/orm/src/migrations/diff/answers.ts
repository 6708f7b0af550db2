import { IoliteError, toMilliseconds } from "@iolite/types";
import { isExact } from "../../ddl/exact-numbers.ts";
import { isValueOf } from "../../ddl/literal-sql.ts";
import type { Column, ColumnValue, Json } from "../../ddl/table.ts";
import { typeName } from "../../ddl/type-sql.ts";
import { confirmLoss, type LossOptions } from "../terminal.ts";

export interface AnswerOptions extends LossOptions {
  /** `--rename`: `"Book.title=name"` for a field, `"Book=Volume"` for a model. Nothing after `=` means "not renamed". */
  readonly rename?: readonly string[];
  /** `--default`: `"Book.year=1970"` for existing rows, or `"Book.year"` alone if no row needs a value. */
  readonly default?: readonly string[];
}

/** What the models cannot tell. Each answer comes from a flag, or else from the user, or else is noted as missing. */
export class Answers {
  readonly #options: AnswerOptions;
  readonly #renames: Map<string, string | undefined>;
  readonly #defaults: Map<string, string | undefined>;
  readonly #used = new Set<string>();
  readonly #possibleRenames: (readonly [old: string, candidate: string])[] = [];
  readonly #redirections: (readonly [label: string, name: string, referent: string])[] = [];
  readonly #unfilled: string[] = [];
  readonly #losses: string[] = [];

  constructor(options: AnswerOptions) {
    this.#options = options;
    this.#renames = new Map(options.rename?.map(split));
    this.#defaults = new Map(options.default?.map(split));
  }

  /** The new name that a flag gives to something known by any of these names, or `""` if it says that there is none. */
  renamed(names: readonly string[]): string | undefined {
    const name = names.find((each) => this.#renames.get(each) !== undefined);
    if (name === undefined) return undefined;
    this.#used.add(`--rename ${name}`);
    return this.#renames.get(name);
  }

  async isRename(old: string, candidate: string): Promise<boolean> {
    if (this.#options.prompter) return this.#options.prompter.confirm(`Was ${old} renamed to ${candidate}?`);
    this.#possibleRenames.push([old, candidate]);
    return false;
  }

  /** Tells whether a foreign key's values still name the right rows, now that it refers to something else. */
  async staysValid(label: string, name: string, referent: string): Promise<boolean> {
    const { prompter } = this.#options;
    if (prompter)
      return prompter.confirm(`${label} refers to ${referent} now. Do its values name the right rows there?`);
    this.#redirections.push([label, name, referent]);
    return true;
  }

  /** The value for rows that have none in a column that is now required. */
  async fill(label: string, column: Column): Promise<ColumnValue | undefined> {
    const { prompter } = this.#options;
    if (!this.hasFill(label) && !prompter) this.#unfilled.push(label);
    if (this.hasFill(label) || !prompter) {
      this.#used.add(`--default ${label}`);
      const text = this.#defaults.get(label);
      if (text === undefined) return undefined;
      return parseValue(text, column) ?? invalid(`--default ${label}: "${text}" is no ${typeName(column)}.`);
    }
    let question = `${label} is required. Which ${typeName(column)} do existing rows get? Leave it empty if none needs one.`;
    for (;;) {
      const text = await prompter.ask(question);
      if (text === "") return undefined;
      const value = parseValue(text, column);
      if (value) return value;
      question = `That is no ${typeName(column)}. Which value do existing rows get for ${label}?`;
    }
  }

  hasFill(label: string): boolean {
    return this.#defaults.has(label);
  }

  lose(label: string): void {
    this.#losses.push(label);
  }

  /** Throws unless every question has its answer. A misspelt flag comes first, since it may explain the rest. */
  async settle(): Promise<void> {
    this.#assertUsed("--rename", this.#renames);
    this.#assertNoPossibleRename();
    this.#assertNoRedirection();
    this.#assertUsed("--default", this.#defaults);
    this.#assertFilled();
    await confirmLoss(this.#losses, this.#options, " For something that was renamed, pass --rename Model.old=new.");
  }

  #assertNoPossibleRename(): void {
    const [first] = this.#possibleRenames;
    if (!first) return;
    const guesses = this.#possibleRenames.map(([old, candidate]) => `${old} may have been renamed to ${candidate}.`);
    throw new IoliteError("IOLITE_MIGRATION_RENAME_UNDECIDED", guesses.join(" "), {
      hint: `If so, pass --rename ${first.join("=")}. If not, pass --rename ${first[0]}= and --allow-data-loss.`,
    });
  }

  #assertNoRedirection(): void {
    const [first] = this.#redirections;
    if (!first) return;
    const [label, name, referent] = first;
    const problem = `${label} refers to ${referent} now, where its values may name other rows.`;
    throw new IoliteError("IOLITE_MIGRATION_KEY_REDIRECTED", problem, {
      hint: `To keep them, pass --rename ${label}=${name}. To drop them, pass --rename ${label}= and --allow-data-loss.`,
    });
  }

  #assertFilled(): void {
    const [first] = this.#unfilled;
    if (!first) return;
    const problem = `Existing rows have no value for ${this.#unfilled.join(", ")}.`;
    throw new IoliteError("IOLITE_MIGRATION_DEFAULT_MISSING", problem, {
      hint: `Pass --default ${first}=VALUE, or --default ${first} if no row needs one, or give the field a default or null.`,
    });
  }

  #assertUsed(flag: string, given: ReadonlyMap<string, unknown>): void {
    const unused = [...given.keys()].find((name) => !this.#used.has(`${flag} ${name}`));
    if (unused !== undefined) invalid(`${flag} ${unused} matches no change of the models.`);
  }
}

export function invalid(problem: string): never {
  throw new IoliteError("IOLITE_MIGRATION_FLAG_INVALID", problem, {
    hint: "The forms are --rename Model.old=new, --rename OldModel=NewModel and --default Model.field=value.",
  });
}

function split(flag: string): [string, string | undefined] {
  const at = flag.indexOf("=");
  return at < 0 ? [flag, undefined] : [flag.slice(0, at), flag.slice(at + 1)];
}

function parseValue(text: string, column: Column): ColumnValue | undefined {
  const { type } = column;
  if (text === "now" && (type === "date" || type === "time" || type === "dateTime")) return { now: true };
  const isJson = type === "json" || type === "array" || type === "boolean" || type === "float" || /^".*"$/.test(text);
  const isShortInteger = isExact(column) && /^-?(0|[1-9]\d{0,14})$/.test(text);
  try {
    if (type === "duration") return { value: Math.round(toMilliseconds(text)) };
    const value: Json = isJson || isShortInteger ? JSON.parse(text) : text;
    return value !== null && isValueOf(value, column) ? { value } : undefined;
  } catch {
    return undefined;
  }
}
