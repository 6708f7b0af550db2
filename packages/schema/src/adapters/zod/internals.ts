import type { MaybePromise, Schema } from "@iolite/types";

export type ErrorMap = (issue: ZodIssue) => string | { readonly message: string } | null | undefined;

/** The fields of all zod's checks together. Which of them one has follows from its `check`. */
export interface CheckDefinition {
  readonly check?: string;
  readonly format?: string;
  readonly pattern?: RegExp;
  readonly value?: unknown;
  readonly inclusive?: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly length?: number;
}

/** The fields of all zod's schemas together. One such as `z.email()` is its own first check. */
export interface Definition extends CheckDefinition {
  readonly type: string;
  readonly checks?: readonly { readonly _zod: { readonly def: CheckDefinition } }[];
  readonly error?: ErrorMap;
  readonly shape: Readonly<Record<string, ZodSchema>>;
  readonly catchall?: ZodSchema;
  readonly element: ZodSchema;
  readonly items: readonly ZodSchema[];
  readonly rest?: ZodSchema | null;
  readonly keyType: ZodSchema;
  readonly valueType: ZodSchema;
  readonly mode?: string;
  readonly options: readonly ZodSchema[];
  readonly left: ZodSchema;
  readonly right: ZodSchema;
  readonly innerType: ZodSchema;
  readonly in: ZodSchema;
  readonly out: ZodSchema;
  readonly defaultValue: unknown;
}

export interface ZodSchema extends Schema {
  readonly _zod: {
    readonly def: Definition;
    readonly values?: ReadonlySet<unknown>;
    readonly pattern?: RegExp;
    /** What a lazy schema stands for. */
    readonly innerType: ZodSchema;
    run(payload: Payload, context: { async: boolean; abortEarly?: boolean }): MaybePromise<Payload>;
  };
  clone(def?: object): ZodSchema;
}

export interface Payload {
  readonly value: unknown;
  readonly issues: readonly ZodIssue[];
}

/** An issue before zod words it. Which fields it has follows from its `code`. */
export interface ZodIssue {
  readonly code?: string;
  readonly input?: unknown;
  readonly path?: readonly PropertyKey[];
  readonly message?: string;
  /** The schema or check that raised it, and the schema that holds that check. */
  readonly inst?: ZodSchema;
  readonly schema?: ZodSchema;
  readonly expected: string;
  readonly origin?: string;
  readonly format: string;
  readonly minimum?: unknown;
  readonly maximum?: unknown;
  readonly inclusive?: boolean;
  readonly exact?: boolean;
  readonly divisor?: unknown;
  readonly values: readonly unknown[];
  readonly keys: readonly string[];
  readonly discriminator?: string;
  readonly options?: readonly unknown[];
  readonly pattern?: string;
  readonly prefix?: string;
  readonly suffix?: string;
  readonly includes?: string;
}

/** Zod shares these on the global object, so that several copies of it agree. */
export const zodGlobals = globalThis as {
  __zod_globalRegistry?: { get(schema: ZodSchema): Readonly<Record<string, unknown>> | undefined };
  __zod_globalConfig?: { customError?: ErrorMap };
};

/** The JSON Schema formats of zod's. */
export const FORMATS: Readonly<Record<string, string>> = {
  email: "email",
  url: "uri",
  uuid: "uuid",
  guid: "uuid",
  ipv4: "ipv4",
  ipv6: "ipv6",
  date: "date",
  datetime: "date-time",
  duration: "duration",
};
