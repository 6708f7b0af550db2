import { castValue } from "@iolite/env-loader";
import type { Schema } from "@iolite/types";

export type Outcome = { readonly value: unknown } | { readonly problems: readonly string[] };

export function checkBySchema(schema: Schema, value: unknown, _isVariable: boolean): Outcome {
  const outcome = castValue(value, schema);
  return "value" in outcome ? outcome : { problems: [`Must be ${outcome.expected}.`] };
}
