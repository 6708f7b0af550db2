import { type Definition, Template } from "./definition.ts";
import { EnvError, type Place, type Report } from "./env-error.ts";
import { type Part, parseTemplate, type Reference } from "./parse-template.ts";

const MAX_CHAIN = 64;
const MAX_CHARACTERS = 16 * 1024 * 1024;

/** All the definitions of a name, lowest first. */
type Lookup = (name: string) => readonly Definition[];

/** Works out the values of the definitions of one load, each once. */
export class Expander {
  readonly #lookup: Lookup;
  readonly #report: Report;
  readonly #values: WeakMap<Definition, unknown>;
  readonly #chain: Definition[] = [];
  #characters = 0;

  /** `values` is shared between loads, so that a later one does not change what an earlier one expanded. */
  constructor(lookup: Lookup, report: Report, values: WeakMap<Definition, unknown>) {
    this.#lookup = lookup;
    this.#report = report;
    this.#values = values;
  }

  resolve(definition: Definition): unknown {
    if (definition.file === undefined) return definition.value;
    if (this.#values.has(definition)) return this.#values.get(definition);
    const repeat = this.#chain.indexOf(definition);
    if (repeat >= 0) throw cycle([...this.#chain.slice(repeat), definition], definition);
    if (this.#chain.length >= MAX_CHAIN) throw runaway(definition, `passes through more than ${MAX_CHAIN} variables`);
    this.#chain.push(definition);
    try {
      const value = this.#expand(definition.value, definition);
      this.#values.set(definition, value);
      return value;
    } finally {
      this.#chain.pop();
    }
  }

  #expand(value: unknown, owner: Definition): unknown {
    if (value instanceof Template) {
      const place = { file: owner.file, line: value.line };
      this.#spend(value.source, owner);
      return this.#join(parseTemplate(value.source, owner.key, place), owner, place);
    }
    if (Array.isArray(value)) return value.map((item) => this.#expand(item, owner));
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.#expand(item, owner)]));
  }

  #join(parts: readonly Part[], owner: Definition, place: Place): string {
    let text = "";
    for (const part of parts)
      text += typeof part === "string" ? part : this.#spend(this.#follow(part, owner, place), owner);
    return text;
  }

  #spend(text: string, owner: Definition): string {
    this.#characters += text.length;
    if (this.#characters > MAX_CHARACTERS) throw runaway(owner, "takes the expanded text past 16 MiB");
    return text;
  }

  #follow(reference: Reference, owner: Definition, place: Place): string {
    const { name, operator, operand } = reference;
    const stack = this.#lookup(name);
    // In PATH=$PATH:/opt, the name means the value that this line replaces.
    const position = stack.lastIndexOf(owner);
    const target = position < 0 ? stack.at(-1) : stack[position - 1];
    const text = target && (target.text ?? toText(this.resolve(target)));
    const isSet = text !== undefined && (text !== "" || !operator?.startsWith(":"));

    if (operator?.endsWith("+")) return isSet ? this.#join(operand, owner, place) : "";
    if (isSet) return text;
    if (operator?.endsWith("?")) {
      const hint = operand.filter((part) => typeof part === "string").join("");
      throw new EnvError("IOLITE_ENV_UNSET", `${owner.key} requires ${name}, which has no value.`, { ...place, hint });
    }
    if (operator) return this.#join(operand, owner, place);
    this.#report(position < 0 ? unset(reference, owner, place) : cycle([owner, owner], place));
    return "";
  }
}

function toText(value: unknown): string {
  if (value === null) return "";
  const isData = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return isData ? JSON.stringify(value) : String(value);
}

function unset({ name, mayBeSecret }: Reference, owner: Definition, place: Place): EnvError {
  const shown = mayBeSecret ? "a variable that" : `${name}, which`;
  return new EnvError("IOLITE_ENV_UNSET", `${owner.key} refers to ${shown} is not set.`, {
    ...place,
    hint: `Set it, give a default as in \${NAME:-default}, or write $$ for a dollar.`,
  });
}

function cycle(chain: readonly Definition[], { file, line }: Place): EnvError {
  const problem = `Variables refer to each other in a cycle: ${chain.map(({ key }) => key).join(" -> ")}.`;
  return new EnvError("IOLITE_ENV_CYCLE", problem, { file, line, hint: "Give one of them a value of its own." });
}

function runaway({ key, file, line }: Definition, reason: string): EnvError {
  return new EnvError("IOLITE_ENV_TOO_LARGE", `Expanding ${key} ${reason}.`, { file, line });
}
