import { isDeepStrictEqual } from "node:util";
import { assertKnownOptions } from "@iolite/types";
import { type Cast, type CastResult, castValue } from "./cast.ts";
import { type Definition, putOwn } from "./definition.ts";
import { describePlace, EnvError, type Report } from "./env-error.ts";
import { Expander } from "./expander.ts";
import { parentsOf, type Stacks, stackSources } from "./layers.ts";
import { ENV_OPTIONS, type EnvOptions, type EnvSources, SOURCE_OPTIONS } from "./options.ts";
import { readSources } from "./read-sources.ts";

interface State {
  readonly stacks: Stacks;
  readonly expander: Expander;
}

interface Found {
  readonly value: unknown;
  readonly text?: string;
  /** Where it comes from. For a whole YAML list or mapping, its first item. */
  readonly definition: Definition;
}

const LAYER_NAMES = { initial: "the initial values", process: "the process environment", overrides: "the overrides" };

/** Reads the process and the given files, at once. It never writes to `process.env`. */
export function loadEnv(options: EnvOptions = {}): Env {
  assertKnownOptions(options, ENV_OPTIONS, "loadEnv()");
  return new Env(options);
}

/** Layered configuration. A key that has been read can no longer change. */
export class Env {
  readonly #options: EnvOptions;
  readonly #expanded = new WeakMap<Definition, unknown>();
  /** What each key held when it was read. */
  readonly #read = new Map<string, unknown>();
  #state: State;

  constructor(options: EnvOptions) {
    this.#options = options;
    this.#state = this.#stateOf(new Map(), {});
    this.#add({ ...options, processEnv: options.processEnv ?? process.env });
  }

  /** The value of a key, which is locked from then on. With no `default`, a missing key is an error. */
  get<const C extends Cast, Default = never>(
    key: string,
    options: { cast: C; default?: Default },
  ): CastResult<C> | Default;
  get(key: string, options?: { cast?: undefined; default?: unknown }): unknown;
  get(key: string, options: { cast?: Cast; default?: unknown } = {}): unknown {
    assertKnownOptions(options, ["cast", "default"], "env.get()");
    const { cast } = options;
    const name = this.#nameOf(key);
    const found = this.#find(name, this.#state);
    if (!found) {
      if ("default" in options) return options.default;
      throw new EnvError("IOLITE_ENV_MISSING", `${name} is not set.`, { hint: "Set it, or give get() a default." });
    }
    this.#read.set(name, found.value);
    const value = found.definition.file ? structuredClone(found.value) : found.value;
    if (cast === undefined) return value;

    const outcome = castValue(value, cast, found.text);
    if ("value" in outcome) return outcome.value;
    // Templates and Compose write PORT= for a variable that was left unset.
    if ((value === "" || value === null) && "default" in options) return options.default;
    const { file, line } = found.definition;
    const subject = file ? name : `${name}, from ${this.sourceOf(key)},`;
    throw new EnvError("IOLITE_ENV_CAST", `${subject} must be ${outcome.expected}.`, { file, line });
  }

  /** Whether a key is set. Asking does not lock it. */
  has(key: string): boolean {
    return this.#find(this.#nameOf(key), this.#state) !== undefined;
  }

  /** Where a key's value comes from, such as `.env, line 3` or `the process environment`. */
  sourceOf(key: string): string | undefined {
    const definition = this.#find(this.#nameOf(key), this.#state)?.definition;
    if (!definition) return undefined;
    const { layer } = definition;
    return layer === "envFile" || layer === "yamlFile" ? describePlace(definition) : LAYER_NAMES[layer];
  }

  /** Sets a key above every source, unless it has been read. */
  set(key: string, value: unknown): void {
    const name = this.#nameOf(key);
    if (this.#read.has(name)) throw locked(name);
    if (value === undefined) this.delete(key);
    else this.#add({ overrides: { [name]: value } });
  }

  /** Removes a key from every source, unless it has been read. Tells whether it was set. */
  delete(key: string): boolean {
    const name = this.#nameOf(key);
    const stacks = new Map(this.#state.stacks);
    const keys = [name, ...this.#itemsOf(name, stacks).map((item) => item.key)];
    const removed = keys.filter((each) => stacks.delete(each));
    this.#commit(this.#stateOf(stacks, {}));
    return removed.length > 0;
  }

  /** Adds sources, each at its own layer. If that fails, or would change a key that was read, nothing changes. */
  load(sources: EnvSources): this {
    assertKnownOptions(sources, SOURCE_OPTIONS, "env.load()");
    this.#add(sources);
    return this;
  }

  /** Every key, by its whole name, with its value. `shadowed` adds the values that lost, before the one that won. */
  entries(options: { readonly shadowed?: boolean } = {}): [key: string, value: unknown][] {
    assertKnownOptions(options, ["shadowed"], "env.entries()");
    const { stacks, expander } = this.#state;
    return [...stacks].flatMap(([key, stack]) =>
      stack.slice(options.shadowed ? 0 : -1).map((definition): [string, unknown] => {
        const value = expander.resolve(definition);
        return [key, definition.file && typeof value === "object" ? structuredClone(value) : value];
      }),
    );
  }

  /** Every key and its value as a plain object. It locks nothing. */
  export(): Record<string, unknown> {
    return Object.fromEntries(this.entries());
  }

  readonly #normalize = (key: string): string => (this.#options.ignoreCase ? key.toUpperCase() : key);

  #nameOf(key: string): string {
    return this.#normalize((this.#options.prefix ?? "") + key);
  }

  #add(sources: EnvSources): void {
    const { flatten = this.#options.flatten, expand = this.#options.expand } = sources;
    const { stacks } = this.#state;
    const normalize = this.#normalize;
    const isDefined = (key: string) => stacks.has(normalize(key));
    const read = readSources(
      { ...sources, flatten, expand },
      { report: this.#reporter(sources), normalize, isDefined },
    );
    this.#commit(this.#stateOf(stackSources(stacks, read, normalize, this.#options.processEnvWins), sources));
  }

  #reporter({ strict = this.#options.strict ?? true, onWarning = this.#options.onWarning }: EnvSources): Report {
    return (fault) => {
      if (strict) throw fault;
      if (onWarning) onWarning(fault);
      else process.emitWarning(fault.message, "EnvWarning");
    };
  }

  #stateOf(stacks: Stacks, sources: EnvSources): State {
    const lookup = (name: string) => stacks.get(this.#normalize(name)) ?? [];
    return { stacks, expander: new Expander(lookup, this.#reporter(sources), this.#expanded) };
  }

  #commit(state: State): void {
    // Only winners are expanded, so a line that the deployment overrides cannot stop it.
    for (const stack of state.stacks.values()) for (const winner of stack.slice(-1)) state.expander.resolve(winner);
    for (const [name, value] of this.#read) {
      if (!isDeepStrictEqual(this.#find(name, state)?.value, value)) throw locked(name);
    }
    this.#state = state;
  }

  #find(name: string, { stacks, expander }: State): Found | undefined {
    const items = this.#itemsOf(name, stacks);
    const definition = stacks.get(name)?.at(-1);
    const [first] = items;
    if (definition && !(first && this.#isBelowYaml(definition))) {
      return { value: expander.resolve(definition), text: definition.text, definition };
    }
    if (!first) return undefined;

    // Flattening took a list or a mapping apart; it can still be read whole.
    const root: Record<string | number, unknown> = {};
    for (const { path, winner } of items) {
      let parent = root;
      for (const [index, step] of ["value", ...path].entries()) {
        const empty = typeof path[index] === "number" ? [] : {};
        if (index === path.length) putOwn(parent, step, expander.resolve(winner));
        else if (!Object.hasOwn(parent, step)) putOwn(parent, step, empty);
        // Every step but the last was made a list or an object just above.
        parent = parent[step] as typeof root;
      }
    }
    return { value: root.value, definition: first.written };
  }

  #isBelowYaml({ layer }: Definition): boolean {
    return layer === "initial" || layer === "envFile" || (layer === "process" && !this.#options.processEnvWins);
  }

  /** The flattened keys inside the YAML list or mapping of this name, each with its path from there. */
  #itemsOf(name: string, stacks: Stacks) {
    const start = `${name}.`;
    const items = [];
    for (const [key, stack] of stacks) {
      if (!key.startsWith(start)) continue;
      const written = stack.findLast(({ path }) => path);
      const depth =
        parentsOf(written?.path ?? [])
          .map(this.#normalize)
          .indexOf(name) + 1;
      if (!written?.path || depth === 0) continue;
      items.push({ key, path: written.path.slice(depth), written, winner: stack.at(-1) ?? written });
    }
    return items;
  }
}

function locked(name: string): EnvError {
  return new EnvError("IOLITE_ENV_LOCKED", `${name} has been read, so it can no longer change.`, {
    hint: "Set and load values before reading them.",
  });
}
