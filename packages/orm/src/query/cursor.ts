import { createHash } from "node:crypto";
import { InvalidRow, invalidArgument } from "../errors.ts";
import type { ColumnInfo, ModelInfo } from "../model/info.ts";
import { typeCheckOf } from "../values/check.ts";
import { decode, toJson } from "../values/codec.ts";
import { Fault } from "../values/fault.ts";
import type { Position } from "./keyset.ts";
import type { Sort } from "./order.ts";

const VERSION = 1;

/** A position as opaque text: base64url of `[version, a hash of the order, ...values]`. It is not encrypted. */
export function writeCursor(model: ModelInfo, order: readonly Sort[], position: Position): string {
  const values = order.map(({ column }, index) => toJson(column, position[index]));
  return Buffer.from(JSON.stringify([VERSION, signature(model, order), ...values])).toString("base64url");
}

/** A cursor comes back from a caller, so each value is checked, and a bad one is a 422. */
export function readCursor(model: ModelInfo, order: readonly Sort[], cursor: string): Position {
  const expected = signature(model, order);
  try {
    const [version, signed, ...values]: unknown[] = JSON.parse(Buffer.from(cursor, "base64url").toString());
    const position = order.map(({ column }, index) => (values[index] === null ? null : restore(column, values[index])));
    const isWhole = values.length === order.length && !position.some((value) => value instanceof Fault);
    if (version === VERSION && signed === expected && isWhole) return position;
  } catch {
    // Whatever could not be read, the answer is the same.
  }
  throw new InvalidRow(model.name, [
    { loc: ["after"], type: "invalid_format", msg: "Expected a cursor from this list." },
  ]);
}

function restore(column: ColumnInfo, json: unknown): unknown {
  const check = typeCheckOf(column);
  if (column.kind === "binary") return check(Buffer.from(String(json), "hex"));
  if (column.kind === "json") return check(json);
  // JSON holds each value in a form that PostgreSQL's codec reads.
  const value = check(decode(column, "postgres", json));
  if (!(value instanceof Date)) return value;
  const day = typeCheckOf({ ...column, type: { type: "date" } })(String(json).slice(0, 10));
  return day instanceof Fault ? day : String(json);
}

function signature(model: ModelInfo, order: readonly Sort[]): string {
  if (order.some(({ column }) => column.secret)) throw invalidArgument("A cursor would show the password it sorts by.");
  const terms = order.map(({ path, column, descending }) => [...path.map(({ name }) => name), column.name, descending]);
  return createHash("sha256")
    .update(JSON.stringify([model.name, terms]))
    .digest("base64url")
    .slice(0, 6);
}
