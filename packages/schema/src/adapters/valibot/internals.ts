import type { MaybePromise, Schema } from "@iolite/types";
import type { Fault } from "../../issues.ts";

/** A step of a pipe. Which fields it has follows from its `type`. */
export interface ValibotAction {
  readonly kind: "validation" | "transformation" | "metadata";
  readonly type: string;
  readonly async?: boolean;
  readonly reference: { readonly name: string };
  readonly requirement?: unknown;
  readonly metadata?: Readonly<Record<string, unknown>>;
}

/** The fields of all valibot's schemas together. Which of them one has follows from its `type`. */
export interface ValibotSchema extends Schema {
  readonly kind: "schema";
  readonly type: string;
  readonly async: boolean;
  readonly reference: { readonly name: string };
  readonly pipe?: readonly [ValibotSchema, ...(ValibotSchema | ValibotAction)[]];
  readonly entries: Readonly<Record<string, ValibotSchema>>;
  readonly wrapped: ValibotSchema;
  readonly item: ValibotSchema;
  readonly items: readonly ValibotSchema[];
  readonly rest: ValibotSchema;
  readonly key: ValibotSchema;
  readonly value: ValibotSchema;
  /** Schemas in a union, a variant or an intersection; constants in a picklist or an enum. */
  readonly options: readonly ValibotSchema[];
  readonly literal: unknown;
  readonly default?: unknown;
  readonly fallback?: unknown;
  readonly class?: unknown;
  getter(input?: unknown): MaybePromise<ValibotSchema>;
  "~run"(dataset: Dataset, config: { abortEarly?: boolean }): MaybePromise<Dataset>;
}

export interface ValibotIssue {
  readonly kind: string;
  readonly type: string;
  readonly input: unknown;
  readonly expected: string | null;
  readonly received: string;
  readonly message: string;
  readonly requirement?: unknown;
  readonly path?: readonly { readonly type: string; readonly origin: string; readonly key: PropertyKey }[];
  /** Set by `foreign`, whose issues are translated already. */
  readonly fault?: Fault;
}

export interface Dataset {
  readonly value: unknown;
  readonly typed?: boolean;
  readonly issues?: readonly ValibotIssue[];
}

/** The JSON Schema formats of valibot's checks. */
export const FORMATS: Readonly<Record<string, string>> = {
  email: "email",
  rfc_email: "email",
  url: "uri",
  uuid: "uuid",
  ipv4: "ipv4",
  ipv6: "ipv6",
  iso_date: "date",
  iso_timestamp: "date-time",
};
