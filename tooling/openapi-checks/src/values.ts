import * as fc from "fast-check";
import type { Document, JsonSchema } from "./document.ts";

interface Keywords {
  $ref?: string;
  const?: unknown;
  enum?: unknown[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  type?: string | string[];
  format?: string;
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  minimum?: number;
  maximum?: number;
  prefixItems?: JsonSchema[];
  items?: JsonSchema;
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema | boolean;
}

/** Stands for a file's content, which JSON Schema knows as a string. */
export const FILE = "\u0000file";

const MAX_DEPTH = 4;
const word = fc.stringMatching(/^[a-z]{3,8}$/);
const moment = fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }).map((d) => d.toISOString());
const FORMATS: Record<string, fc.Arbitrary<string>> = {
  binary: fc.constant(FILE),
  date: moment.map((text) => text.slice(0, 10)),
  "date-time": moment,
  email: word.map((name) => `${name}@example.com`),
  uri: word.map((name) => `https://example.com/${name}`),
  uuid: fc.uuid({ version: 4 }),
};

/**
 * Makes values that mostly fit a schema; the caller filters out the rest. Where `isText` is set they avoid what a query
 * or a form cannot say: nulls, empty lists and separators within a value.
 */
export function valuesOf(root: JsonSchema, document: Document, isText: boolean): fc.Arbitrary<unknown> {
  const unit = fc.constantFrom(...(isText ? "abcXYZ019-_" : 'abcXYZ019 ,"é\\'));

  function of(schema: Keywords, depth: number): fc.Arbitrary<unknown> {
    const { $ref, anyOf = schema.oneOf, allOf, type = "string", ...rest } = schema;
    if ($ref) return of({ ...document.components?.schemas?.[$ref.replace(/.*\//, "")], ...rest }, depth);
    if ("const" in schema) return fc.constant(schema.const);
    if (schema.enum) return fc.constantFrom(...schema.enum.filter((value) => !isText || value !== null));
    if (allOf) return fc.tuple(...allOf.map((part) => of(part, depth))).map(joined);
    const choices = anyOf ?? (Array.isArray(type) && type.map((each) => ({ ...schema, type: each })));
    if (!choices) return ofType(String(type), schema, depth);
    const sayable = choices.filter((choice) => !isText || choice.type !== "null");
    return fc.oneof(...sayable.map((choice) => of(choice, depth)));
  }

  function ofType(type: string, schema: Keywords, depth: number): fc.Arbitrary<unknown> {
    if (type === "null") return fc.constant(null);
    if (type === "boolean") return fc.boolean();
    if (type === "array") return lists(schema, depth + 1);
    if (type === "object") return objects(schema, depth + 1);
    if (type === "string") {
      const { format = "", pattern, minLength = isText ? 1 : 0, maxLength = minLength + 12 } = schema;
      const texts = () => fc.string({ unit, minLength, maxLength: Math.min(maxLength, minLength + 12) });
      return FORMATS[format] ?? (pattern ? fc.stringMatching(new RegExp(pattern)) : texts());
    }
    const min = Math.max(Math.ceil(schema.minimum ?? -5000), -5000);
    const whole = fc.integer({ min, max: Math.min(Math.floor(schema.maximum ?? min + 10_000), min + 10_000) });
    const halves = whole.map((value) => value + 0.5);
    return type === "integer" ? whole : fc.oneof(whole, halves);
  }

  function lists({ prefixItems, items = {}, minItems = 0, maxItems = 3 }: Keywords, depth: number) {
    if (prefixItems) return fc.tuple(...prefixItems.map((item) => of(item, depth)));
    if (depth > MAX_DEPTH) return fc.constant([]);
    const minLength = Math.max(minItems, isText ? 1 : 0);
    return fc.array(of(items, depth), { minLength, maxLength: Math.max(minLength, Math.min(maxItems, 3)) });
  }

  function objects({ properties, required = [], additionalProperties: others }: Keywords, depth: number) {
    if (!properties && typeof others === "object") {
      return fc.dictionary(word, of(others, depth), { minKeys: 1, maxKeys: 3, noNullPrototype: true });
    }
    const fields = Object.entries(properties ?? {}).filter(([key]) => depth <= MAX_DEPTH || required.includes(key));
    const model = Object.fromEntries(fields.map(([key, field]) => [key, of(field, depth)]));
    return fc.record(model, { requiredKeys: required, noNullPrototype: true });
  }

  return of(root, 0);
}

function joined(parts: unknown[]): unknown {
  return typeof parts[0] === "object" ? Object.assign({}, ...parts) : parts[0];
}
