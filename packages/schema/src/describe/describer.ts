import { assertKnownOptions, IoliteError, type Schema } from "@iolite/types";
import { findShape, isOptional } from "../shape/branches.ts";
import { shapeOf } from "../shape/read.ts";
import type { ReferenceShape, Side } from "../shape/shape.ts";
import { convert, type JsonSchema } from "./convert.ts";

export interface DescriberOptions {
  /** What comes before a component's name in a `$ref`. The default is `#/components/schemas/`. */
  readonly refPrefix?: string;
}

/** Describes the schemas of one document, which share its components. */
export interface Describer {
  /** JSON Schema 2020-12 for what a caller sends (`"input"`) or receives (`"output"`). */
  describe(schema: Schema, side: Side): JsonSchema;
  /** Whether the value may be left out altogether, which JSON Schema cannot say. */
  isOptional(schema: Schema, side: Side): boolean;
  /**
   * The named and recursive schemas met so far. Where the two sides of one differ, the side described first has its
   * name, and the other has `Input` or `Output` after it.
   */
  readonly components: Readonly<Record<string, JsonSchema>>;
}

/** Makes a describer with no components yet. Checks that JSON Schema cannot express are left out. */
export function createDescriber(options: DescriberOptions = {}): Describer {
  assertKnownOptions(options, ["refPrefix"], "createDescriber()");
  const { refPrefix = "#/components/schemas/" } = options;
  const components: Record<string, JsonSchema> = {};
  const names = { input: new Map<object, string>(), output: new Map<object, string>() };
  const firstSides = new Map<string, Side>();
  const anonymous = new Map<object, string>();

  function nameFor({ name, source, target }: ReferenceShape, side: Side): string {
    const base = name ?? anonymous.get(source) ?? `Recursive${anonymous.size + 1}`;
    if (name === undefined) anonymous.set(source, base);
    if (!firstSides.has(base)) firstSides.set(base, side);
    if (firstSides.get(base) === side) return base;
    const sidesDiffer = findShape(target(), (shape) => shape.transformed || shape.default !== undefined);
    return sidesDiffer ? base + (side === "input" ? "Input" : "Output") : base;
  }

  function refer(reference: ReferenceShape, side: Side): JsonSchema {
    let name = names[side].get(reference.source);
    if (name === undefined) {
      name = nameFor(reference, side);
      names[side].set(reference.source, name);
      register(name, convert(reference.target(), side, refer));
    }
    return { $ref: refPrefix + name };
  }

  function register(name: string, described: JsonSchema): void {
    if (Object.hasOwn(components, name) && JSON.stringify(components[name]) !== JSON.stringify(described)) {
      throw new IoliteError("IOLITE_SCHEMA_NAME_TAKEN", `Two different schemas are named "${name}".`, {
        hint: "Give one of them another name, or use the same schema in both places.",
      });
    }
    Object.defineProperty(components, name, { value: described, enumerable: true, writable: true, configurable: true });
  }

  return {
    components,
    describe: (schema, side) => convert(shapeOf(schema, side), side, refer),
    isOptional: (schema, side) => isOptional(shapeOf(schema, side)),
  };
}
