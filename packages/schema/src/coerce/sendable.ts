import { IoliteError, type Schema } from "@iolite/types";
import { findShape } from "../shape/branches.ts";
import { shapeOf } from "../shape/read.ts";

/** Refuses a schema that wants a `Set` or a `Map`, since no request could pass it. `owner` begins the message. */
export function assertSendable(schema: Schema, owner: string, route?: string): void {
  const found = findShape(shapeOf(schema), (each) => each.kind === "unknown" && each.collection !== undefined);
  if (found?.kind !== "unknown") return;
  throw new IoliteError(
    "IOLITE_SCHEMA_NOT_SENDABLE",
    `${owner} wants a ${found.collection}, which no caller can send.`,
    {
      hint: "Take an array or a record, and transform it: v.pipe(v.array(item), v.transform((items) => new Set(items))).",
      route,
    },
  );
}
