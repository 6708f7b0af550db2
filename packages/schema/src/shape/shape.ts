/** What a schema accepts, or what it gives once defaults and transformations have run. */
export type Side = "input" | "output";

export type Keywords = Readonly<Record<string, unknown>>;

interface Traits {
  /** Whether the value may be left out. Read it with `isOptional`, which follows references. */
  readonly optional?: boolean;
  /** Present if leaving the value out gives another. It answers `undefined` for one that is computed. */
  readonly default?: () => unknown;
  /** The checks and notes that JSON Schema can express, in its words. */
  readonly keywords?: Keywords;
  /** True if the two sides differ by more than defaults. */
  readonly transformed?: boolean;
  /** True if checking may call a user's function. Only the zod adapter needs to know. */
  readonly callsBack?: boolean;
  /** The library's own test, where it offers one, to tell apart the branches of a union. */
  readonly accepts?: (value: unknown) => boolean;
}

export interface ScalarShape extends Traits {
  readonly kind: "string" | "number" | "boolean" | "bigint" | "date" | "unknown";
  /** Set on an `unknown` that has to be one of these, which neither text nor JSON is ever turned into. */
  readonly collection?: "Set" | "Map";
}

export interface LiteralShape extends Traits {
  readonly kind: "literal";
  readonly values: readonly unknown[];
}

/** An array or a tuple. */
export interface ListShape extends Traits {
  readonly kind: "list";
  readonly items: readonly Shape[];
  readonly rest?: Shape;
}

/** An object or a record. It is open if it has a `rest`. */
export interface ObjectShape extends Traits {
  readonly kind: "object";
  readonly fields: ReadonlyMap<string, Shape>;
  readonly rest?: Shape;
  /** The keys to which `rest` applies. */
  readonly keys?: Shape;
  /** True if an undeclared key is an error. */
  readonly strict?: boolean;
}

/** A Standard Schema of a library that has no adapter. */
export interface OpaqueShape extends Traits {
  readonly kind: "opaque";
  readonly vendor: string;
  readonly source: object;
}

/** A union of nothing accepts nothing. */
export interface CompoundShape extends Traits {
  readonly kind: "union" | "intersection";
  readonly members: readonly Shape[];
}

/** A schema that is named, or that contains itself. */
export interface ReferenceShape extends Traits {
  readonly kind: "reference";
  readonly name: string | undefined;
  /** The schema, which identifies the reference across both sides. */
  readonly source: object;
  readonly target: () => Shape;
}

/** One form that a value may take. */
export type Branch = ScalarShape | LiteralShape | ListShape | ObjectShape | OpaqueShape;

/** The structure of a schema, the same whichever library it was written with. */
export type Shape = Branch | CompoundShape | ReferenceShape;

export const UNKNOWN: Shape = { kind: "unknown" };
export const SET: Shape = { kind: "unknown", collection: "Set" };
export const MAP: Shape = { kind: "unknown", collection: "Map" };
export const NEVER: Shape = { kind: "union", members: [] };

/** A list of constants. `undefined` among them makes the value optional. */
export function literals(values: readonly unknown[]): Shape {
  return {
    kind: "literal",
    values: values.filter((value) => value !== undefined),
    optional: values.includes(undefined),
  };
}

export function orNull(shape: Shape): Shape {
  return { kind: "union", members: [shape, literals([null])], default: shape.default };
}

export function withDefault(shape: Shape, side: Side, value: () => unknown): Shape {
  return { ...shape, optional: side === "input", default: value };
}

export function withKeywords(shape: Shape, keywords: Keywords | undefined): Shape {
  return keywords ? { ...shape, keywords: { ...shape.keywords, ...keywords } } : shape;
}
