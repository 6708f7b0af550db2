import type { Schema } from "@iolite/types";
import type { Validator } from "../issues.ts";
import type { Shape, Side } from "../shape/shape.ts";
import { arktypeAdapter } from "./arktype/adapter.ts";
import { standardAdapter } from "./standard.ts";
import { valibotAdapter } from "./valibot/adapter.ts";
import { zodAdapter } from "./zod/adapter.ts";

export type ReadShape = (schema: Schema) => Shape;

/** What Iolite needs from a schema library. Adapters look into the schemas they are given, and import no library. */
export interface Adapter<S extends Schema = Schema> {
  /** True if the library passes undeclared keys on. */
  readonly keepsUndeclared?: boolean;
  /** Reads one level of a schema, and calls `read` for those inside it. */
  shape(schema: S, side: Side, read: ReadShape): Shape;
  validator(schema: S, shape: () => Shape): Validator;
  /** An equal schema with an identity of its own. */
  copy(schema: S, name: string): Schema;
  /** The name that a schema was given in the library's own way. */
  name?(schema: S): string | undefined;
}

export function adapterFor(schema: Schema): Adapter {
  if ("~run" in schema) return valibotAdapter;
  if ("_zod" in schema) return zodAdapter;
  return "inner" in schema && schema["~standard"].vendor === "arktype" ? arktypeAdapter : standardAdapter;
}
