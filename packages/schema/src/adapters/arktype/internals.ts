import type { Schema } from "@iolite/types";

type Meta = Readonly<Record<string, unknown>>;

export interface Constraint {
  readonly inner: { readonly rule?: unknown; readonly exclusive?: boolean; readonly flags?: string };
  readonly meta: Meta;
}

export interface Property {
  readonly inner: { readonly key: string | symbol; readonly value: ArkNode; readonly default?: unknown };
}

export interface Sequence {
  readonly prefix?: readonly ArkNode[];
  readonly defaultables?: readonly (readonly [ArkNode, unknown])[];
  readonly optionals?: readonly ArkNode[];
  readonly variadic?: ArkNode;
  readonly postfix?: readonly ArkNode[];
}

export interface Structure {
  readonly required?: readonly Property[];
  readonly optional?: readonly Property[];
  readonly index?: readonly { readonly inner: { readonly signature: ArkNode; readonly value: ArkNode } }[];
  readonly sequence?: { readonly inner: Sequence };
  readonly undeclared?: string;
}

/** An ArkType type, which is a node of its tree. What `inner` holds follows from the `kind`. */
export interface ArkNode extends Schema {
  readonly kind: string;
  readonly meta: Meta;
  readonly inner: {
    readonly unit?: unknown;
    /** A name or a constructor on a node of that kind, and such a node on an intersection. */
    readonly domain?: unknown;
    readonly proto?: unknown;
    readonly branches?: readonly ArkNode[];
    /** The input type, then functions and the types that check their results. */
    readonly morphs?: readonly unknown[];
    readonly declaredOut?: ArkNode;
    readonly structure?: { readonly inner: Structure };
    readonly pattern?: readonly Constraint[];
    readonly predicate?: readonly Constraint[];
  } & Partial<Record<"min" | "max" | "divisor" | "minLength" | "maxLength" | "exactLength", Constraint>>;
  /** What an alias stands for. */
  readonly resolution: ArkNode;
  allows(value: unknown): boolean;
  configure(meta: Meta, selector: "self"): ArkNode;
}

/** Which fields an error has follows from its `code`. */
export interface ArkIssue {
  readonly code: string;
  readonly path: readonly PropertyKey[];
  readonly data: unknown;
  readonly message: string;
  readonly expected: string;
  readonly meta?: Meta;
  readonly rule?: unknown;
  readonly unit?: unknown;
  readonly flags?: string;
  readonly exclusive?: boolean;
  readonly domain?: string;
  readonly proto?: { readonly name: string };
  readonly absent?: boolean;
  readonly cause?: unknown;
}

/** The JSON Schema format of a check that is one of ArkType's keywords. */
export function formatOf(meta: Meta | undefined): string | undefined {
  if (meta?.keyword === "string.url") return "uri";
  return typeof meta?.format === "string" ? meta.format : undefined;
}
