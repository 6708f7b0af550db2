import type { Schema } from "./schema.ts";

/** What an input, a permission or a middleware asks of a caller, and how it can refuse one. */
export interface Description {
  readonly parameters?: readonly ParameterDescription[];
  readonly body?: readonly BodyDescription[];
  /** Alternatives, each a list of schemes that are needed together. An empty alternative lets anyone in. */
  readonly security?: readonly (readonly SecurityDescription[])[];
  /** The error statuses that it can answer with. */
  readonly statuses?: readonly number[];
}

interface Documented {
  readonly required: boolean;
  readonly schema?: Schema;
  readonly description?: string;
  readonly examples?: readonly unknown[];
}

export interface ParameterDescription extends Documented {
  readonly in: "query" | "header" | "cookie" | "path";
  readonly name: string;
  readonly style?: "form" | "simple" | "deepObject";
  readonly explode?: boolean;
  readonly deprecated?: boolean;
}

export interface BodyDescription extends Documented {
  /** The whole body, one top-level key of it, or one or several files. */
  readonly part: "whole" | "field" | "file" | "files";
  /** The key, for every part but the whole. */
  readonly name?: string;
  /** The media types in which the route takes its body. */
  readonly mediaTypes: readonly string[];
  /** The media types that a file may have. */
  readonly fileTypes?: readonly string[];
}

export interface SecurityDescription {
  /** The scheme's name among the document's components. */
  readonly name: string;
  /** An OpenAPI Security Scheme Object. */
  readonly scheme: { readonly type: string; readonly [field: string]: unknown };
  readonly scopes?: readonly string[];
  /** The `WWW-Authenticate` value that invites a caller to use it. */
  readonly challenge?: string;
}

/** Joins the descriptions of things that all apply to one request. */
export function mergeDescriptions(descriptions: readonly Description[]): Required<Description> {
  let security: readonly (readonly SecurityDescription[])[] = [];
  for (const { security: alternatives } of descriptions) {
    if (!alternatives?.length) continue;
    security = security.length ? security.flatMap((a) => alternatives.map((b) => [...a, ...b])) : alternatives;
  }
  return {
    parameters: descriptions.flatMap((each) => each.parameters ?? []),
    body: descriptions.flatMap((each) => each.body ?? []),
    security,
    statuses: [...new Set(descriptions.flatMap((each) => each.statuses ?? []))],
  };
}
