import type { ValibotAction, ValibotSchema } from "./internals.ts";

/** What a compiled check answers for a value that valibot would refuse. */
export const REJECTED = Symbol("rejected");

/** The test for each type and check, on the value `v`. `$` stands for the check's requirement. */
const TYPE_TESTS: Readonly<Record<string, string>> = {
  string: 'typeof v === "string"',
  number: 'typeof v === "number" && v === v',
  boolean: 'typeof v === "boolean"',
  bigint: 'typeof v === "bigint"',
  date: "v instanceof Date && !isNaN(v)",
  null: "v === null",
  undefined: "v === undefined",
  any: "true",
  unknown: "true",
};

const CHECK_TESTS: Readonly<Record<string, string>> = {
  integer: "Number.isInteger(v)",
  safe_integer: "Number.isSafeInteger(v)",
  finite: "Number.isFinite(v)",
  min_value: "v >= $",
  max_value: "v <= $",
  gt_value: "v > $",
  lt_value: "v < $",
  multiple_of: "v % $ == 0",
  min_length: "!(v.length < $)",
  max_length: "!(v.length > $)",
  length: "v.length === $",
  non_empty: "v.length !== 0",
  starts_with: "v.startsWith($)",
  ends_with: "v.endsWith($)",
  includes: "v.includes($)",
  url: "$(v)",
};

const PATTERN_CHECKS = /^(regex|email|rfc_email|uuid|ulid|slug|digits|decimal|ipv?[46]?|iso_(date|timestamp))$/;

const TRANSFORMATIONS: Readonly<Record<string, string>> = {
  trim: "v = v.trim();",
  to_lower_case: "v = v.toLowerCase();",
  to_upper_case: "v = v.toUpperCase();",
  brand: "",
  flavor: "",
  readonly: "",
};

const UNSUPPORTED = Symbol("unsupported");

/**
 * Compiles a schema into plain checks that give what valibot would give, or `REJECTED`.
 *
 * A rejected value goes to valibot for its issues, so only a schema that calls none of the user's functions is
 * compiled: they would run twice. For any other, and where generating code is forbidden, the answer is `undefined`.
 */
export function compile(schema: ValibotSchema): ((value: unknown) => unknown) | undefined {
  try {
    const program = new Program();
    return program.link(program.define(schema));
  } catch (error) {
    if (error === UNSUPPORTED || error instanceof EvalError) return undefined;
    throw error;
  }
}

/** One function for each schema. A schema's values reach them as arguments, and its keys as JSON string literals. */
class Program {
  readonly #constants: unknown[] = [];
  readonly #functions: string[] = [];
  readonly #names = new Map<ValibotSchema, string | undefined>();

  link(entry: string): (value: unknown) => unknown {
    const constants = this.#constants.map((_, index) => `const c${index} = constants[${index}];`);
    const source = ['"use strict";', ...constants, ...this.#functions, `return ${entry};`].join("\n");
    return new Function("REJECTED", "constants", source)(REJECTED, this.#constants);
  }

  define(schema: ValibotSchema): string {
    // An entry without a name is still being written: the schema contains itself through a getter.
    if (this.#names.has(schema)) return this.#names.get(schema) ?? unsupported();
    this.#names.set(schema, undefined);
    const body = this.#schema(schema);
    const name = `f${this.#functions.length}`;
    this.#functions.push(`function ${name}(v) { ${body} return v; }`);
    this.#names.set(schema, name);
    return name;
  }

  #constant(value: unknown): string {
    return `c${this.#constants.push(value) - 1}`;
  }

  /** Replaces a variable with what a schema makes of it. */
  #apply(schema: ValibotSchema, variable: string): string {
    return `if ((${variable} = ${this.define(schema)}(${variable})) === REJECTED) return REJECTED;`;
  }

  #schema(schema: ValibotSchema): string {
    if ("fallback" in schema || typeof schema.default === "function" || !isBuiltIn(schema)) unsupported();
    if (schema.pipe) {
      return schema.pipe
        .map((step) => (step.kind === "schema" ? this.#apply(step, "v") : this.#action(step)))
        .join(" ");
    }
    const test = TYPE_TESTS[schema.type];
    if (test) return demand(test);
    switch (schema.type) {
      case "literal":
        return Number.isNaN(schema.literal) ? unsupported() : demand(`v === ${this.#constant(schema.literal)}`);
      case "picklist":
      case "enum":
        return demand(`${this.#constant(schema.options)}.includes(v)`);
      case "exact_optional":
        return this.#apply(schema.wrapped, "v");
      case "optional":
        return this.#unless("v === undefined", schema);
      case "nullable":
        return this.#unless("v === null", schema);
      case "nullish":
        return this.#unless("v === undefined || v === null", schema);
      case "union": {
        const attempts = schema.options.map((option) => `if ((r = ${this.define(option)}(v)) !== REJECTED) return r;`);
        return `let r; ${attempts.join(" ")} v = REJECTED;`;
      }
      case "array":
        return `${demand("Array.isArray(v)")} const out = [];
          for (let i = 0; i < v.length; i++) { let x = v[i]; ${this.#apply(schema.item, "x")} out.push(x); } v = out;`;
      case "object":
        return this.#object(schema);
      default:
        return unsupported();
    }
  }

  #unless(isEmpty: string, schema: ValibotSchema): string {
    const fill = schema.default === undefined ? "" : `if (${isEmpty}) v = ${this.#constant(schema.default)};`;
    return `${fill} if (!(${isEmpty})) { ${this.#apply(schema.wrapped, "v")} }`;
  }

  #object(schema: ValibotSchema): string {
    const checks: string[] = [];
    // Keys go into one literal for as long as they are certain, and are then assigned, which keeps valibot's order.
    const literal: string[] = [];
    const assignments: string[] = [];
    for (const [index, [name, entry]] of Object.entries(schema.entries).entries()) {
      if (name === "__proto__") unsupported();
      const key = JSON.stringify(name);
      const x = `x${index}`;
      const isPresent = `(${x} !== undefined || ${key} in v)`;
      const mayLack = entry.type === "optional" || entry.type === "exact_optional" || entry.type === "nullish";
      checks.push(`let ${x} = v[${key}];`);
      if (mayLack && entry.default === undefined) {
        checks.push(`const has${index} = ${isPresent}; if (has${index}) { ${this.#apply(entry, x)} }`);
        assignments.push(`if (has${index}) out[${key}] = ${x};`);
        continue;
      }
      checks.push(mayLack ? `if (!${isPresent}) ${x} = ${this.#constant(entry.default)};` : demand(isPresent));
      checks.push(this.#apply(entry, x));
      if (assignments.length > 0) assignments.push(`out[${key}] = ${x};`);
      else literal.push(`${key}: ${x}`);
    }
    return `${demand('typeof v === "object" && v !== null')} ${checks.join(" ")}
      const out = { ${literal.join(", ")} }; ${assignments.join(" ")} v = out;`;
  }

  #action(action: ValibotAction): string {
    const { kind, type, requirement } = action;
    if (kind === "metadata") return "";
    if (!isBuiltIn(action)) unsupported();
    if (kind === "transformation") return TRANSFORMATIONS[type] ?? unsupported();
    // A global or sticky pattern remembers its last match, so a second run could answer otherwise.
    const isPattern = PATTERN_CHECKS.test(type) && requirement instanceof RegExp && !/[gy]/.test(requirement.flags);
    const test = isPattern ? "$.test(v)" : (CHECK_TESTS[type] ?? unsupported());
    return demand(test.replace("$", () => this.#constant(requirement)));
  }
}

/** A user's own schema or action may reuse one of valibot's types, but it refers to another factory. */
function isBuiltIn({ type, async, reference }: ValibotSchema | ValibotAction): boolean {
  return !async && reference?.name.replace(/_$|\$\d+$/, "").toLowerCase() === type.replaceAll("_", "");
}

function demand(test: string): string {
  return `if (!(${test})) return REJECTED;`;
}

function unsupported(): never {
  throw UNSUPPORTED;
}
