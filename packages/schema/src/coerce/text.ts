import { assertKnownOptions, IoliteError, type Schema } from "@iolite/types";
import { branchesOf, childOf, findShape, isOptional } from "../shape/branches.ts";
import { closestBranch, hasType, isRecord } from "../shape/choose-branch.ts";
import { shapeOf } from "../shape/read.ts";
import type { Branch, ListShape, ObjectShape, Shape } from "../shape/shape.ts";
import { parseEmbeddedJson } from "./embedded-json.ts";
import { revive } from "./json.ts";
import { readScalar } from "./scalars.ts";

export interface TextOptions {
  /** What the text is, for the error about a schema that cannot be read: `The query parameter "limit"`. */
  readonly owner?: string;
  /** The route that this error is about. */
  readonly route?: string;
  /** Splits a text into a list's items, each trimmed. Without it, one text is one item. */
  readonly separator?: string;
  /** Reads booleans as a form's checkboxes: a required one that is left out is `false`. */
  readonly checkboxes?: boolean;
  /** How deep JSON inside a text may nest; past it, a 400 is thrown. The default is 64. */
  readonly maxDepth?: number;
}

/** Takes a text, `undefined`, or arrays and plain objects of texts. */
export type TextCoercer = (sent: unknown) => unknown;

/** A shape's branches, sorted by how text reaches them. */
interface Plan {
  /** The branches that convert text, in the order tried. Not the schema's, since ArkType keeps none. */
  readonly scalars: readonly Branch[];
  readonly lists: readonly ListShape[];
  readonly objects: readonly ObjectShape[];
  readonly takesAnyText: boolean;
  readonly isCheckbox: boolean;
  /** What a blank text is to a shape that has no use for one. */
  readonly blank: null | undefined;
}

const ORDER: readonly Branch["kind"][] = ["literal", "number", "bigint", "boolean", "date"];
/** Stands for a list sent where an object is wanted, which valibot and ArkType would let pass, losing its items. */
const NOT_AN_OBJECT = Symbol("list");
const plans = new WeakMap<Shape, Plan>();

/**
 * Makes the function that turns text into what a schema wants. Text that cannot be converted is left as it is, for
 * the validator to report, and blank text that the schema has no use for becomes `undefined`.
 *
 * @example
 * const coerce = createTextCoercer(v.array(v.number()), { separator: "," });
 * coerce("80, 443"); // [80, 443]
 */
export function createTextCoercer(schema: Schema, options: TextOptions = {}): TextCoercer {
  assertKnownOptions(options, ["owner", "route", "separator", "checkboxes", "maxDepth"], "createTextCoercer()");
  const shape = shapeOf(schema);
  const opaque = findShape(shape, (each) => each.kind === "opaque");
  if (opaque?.kind === "opaque") {
    const problem = `${options.owner ?? "The value"} arrives as text, and Iolite cannot tell what a "${opaque.vendor}" schema wants it turned into.`;
    throw new IoliteError("IOLITE_SCHEMA_NOT_COERCIBLE", problem, {
      hint: "Use valibot, zod 4 or ArkType, or name the type first: v.pipe(v.string(), foreign(schema)).",
      route: options.route,
    });
  }
  const plan = planOf(shape);
  return (sent) => (typeof sent === "string" ? fromText(shape, plan, sent, options) : coerce(shape, sent, options));
}

function planOf(shape: Shape): Plan {
  let plan = plans.get(shape);
  if (plan) return plan;
  const branches = branchesOf(shape);
  const has = (kind: Branch["kind"]) => branches.some((branch) => branch.kind === kind);
  const isNullable = branches.some((branch) => branch.kind === "literal" && branch.values.includes(null));
  plan = {
    scalars: ORDER.flatMap((kind) => branches.filter((branch) => branch.kind === kind)),
    lists: branches.filter((branch) => branch.kind === "list"),
    objects: branches.filter((branch) => branch.kind === "object"),
    takesAnyText: has("string") || has("unknown"),
    isCheckbox: has("boolean") && branches.every((branch) => branch.kind === "boolean" || branch.kind === "literal"),
    blank: isNullable && !isOptional(shape) ? null : undefined,
  };
  plans.set(shape, plan);
  return plan;
}

function coerce(shape: Shape | undefined, sent: unknown, options: TextOptions): unknown {
  if (!shape) return sent;
  const plan = planOf(shape);
  if (typeof sent === "string") return fromText(shape, plan, sent, options);
  if (sent === undefined) return options.checkboxes ? unchecked(shape, []) : undefined;
  if (Array.isArray(sent)) {
    const list = closestBranch(plan.lists, sent, fits);
    if (list) return fromList(list, sent, options);
    // A checkbox often follows a hidden field of the same name, which holds the unchecked value.
    if (options.checkboxes && plan.isCheckbox) return coerce(shape, sent.at(-1), options);
    return plan.objects.length > 0 && !plan.takesAnyText ? NOT_AN_OBJECT : sent;
  }
  // Something that is not text, such as a file, passes as it is.
  if (!isRecord(sent) || Object.getPrototypeOf(sent) !== Object.prototype) {
    return plan.lists.length > 0 ? [sent] : sent;
  }
  const object = closestBranch(plan.objects, sent, fits);
  return object ? fromObject(object, sent, options) : sent;
}

function fromText(shape: Shape, plan: Plan, text: string, options: TextOptions): unknown {
  for (const branch of plan.scalars) {
    const value = readScalar(branch, text);
    // Where a string would do too, text converts only if nothing is lost: "7", but not "007".
    if (value !== undefined && (!plan.takesAnyText || (value !== null && String(value) === text))) return value;
  }
  if (plan.takesAnyText) return text;
  if (text.trim() === "") return fromBlank(shape, plan, text, options);
  if (plan.lists.length === 0 && plan.objects.length === 0) return text;

  const json = parseEmbeddedJson(text, options.maxDepth ?? 64);
  if (Array.isArray(json) ? plan.lists.some((list) => isJsonFor(list, json)) : json && plan.objects.length > 0) {
    return revive(shape, json);
  }
  const { separator } = options;
  const items =
    separator && !json
      ? text
          .split(separator)
          .map((item) => item.trim())
          .filter(Boolean)
      : [text];
  const list = closestBranch(plan.lists, items, fits);
  // An item that may itself be a list would take the same text again, without end.
  return list ? fromList(list, items, options, true) : text;
}

function fromBlank(shape: Shape, plan: Plan, text: string, options: TextOptions): unknown {
  if (plan.lists.length > 0 && options.separator) return [];
  if (plan.lists.some((list) => list.rest && planOf(list.rest).takesAnyText)) return [text];
  return plan.blank === null ? null : coerce(shape, undefined, options);
}

/** To a list of strings, `["a"]` is JSON, and `[1]` is one string. */
function isJsonFor(list: ListShape, json: readonly unknown[]): boolean {
  if (!list.rest || !planOf(list.rest).takesAnyText) return true;
  const branches = branchesOf(list.rest);
  return json.slice(list.items.length).every((item) => branches.some((branch) => hasType(branch, item)));
}

function fromList(list: ListShape, sent: readonly unknown[], options: TextOptions, isFlat = false): unknown[] {
  return sent.map((item, index) => {
    const shape = childOf(list, index);
    if (!isFlat || !shape || typeof item !== "string") return coerce(shape, item, options);
    const plan = planOf(shape);
    return fromText(shape, plan.lists.length > 0 ? { ...plan, lists: [] } : plan, item, options);
  });
}

function fromObject(object: ObjectShape, sent: Record<string, unknown>, options: TextOptions): object {
  const result: Record<string, unknown> = {};
  for (const key of new Set([...Object.keys(sent), ...object.fields.keys()])) {
    const value = coerce(childOf(object, key), Object.hasOwn(sent, key) ? sent[key] : undefined, options);
    if (value !== undefined && key !== "__proto__") result[key] = value;
  }
  return result;
}

/** What a form means by sending nothing: `false` for a required checkbox, also in a group of nothing else. */
function unchecked(shape: Shape, outer: readonly ObjectShape[]): unknown {
  if (isOptional(shape)) return undefined;
  const { isCheckbox, objects } = planOf(shape);
  const [group] = objects;
  if (isCheckbox) return false;
  if (!group || branchesOf(shape).length > 1 || outer.includes(group)) return undefined;
  const required = [...group.fields].filter(([, field]) => !isOptional(field));
  const entries = required.map(([key, field]) => [key, unchecked(field, [...outer, group])]);
  return entries.length > 0 && entries.every(([, value]) => value !== undefined)
    ? Object.fromEntries(entries)
    : undefined;
}

function fits(branch: Branch, sent: unknown): boolean {
  if (typeof sent !== "string") return hasType(branch, sent);
  return branch.kind === "list" || readScalar(branch, sent) !== undefined || (branch.kind !== "literal" && sent === "");
}
