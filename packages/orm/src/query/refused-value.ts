import { errorField } from "../connection/link.ts";
import { InvalidRow } from "../errors.ts";
import type { ColumnInfo, ModelInfo } from "../model/info.ts";

/**
 * Only the database can check the value of a `raw` field. Where PostgreSQL could not read one, this gives the error that
 * a malformed value of any other field gets. `columnAt` tells whose value a parameter is, counting from 0.
 */
export function refusedValue(
  model: ModelInfo,
  error: unknown,
  columnAt: (index: number) => ColumnInfo | undefined,
): InvalidRow | undefined {
  // Bad data, a domain's rule, or the syntax of a type that has its own parser.
  if (!/^(?:22|23|42601)/.test(String(errorField(error, "code")))) return undefined;
  const place = /^unnamed portal parameter \$(\d+)/m.exec(String(errorField(error, "where")))?.[1];
  const column = place === undefined ? undefined : columnAt(Number(place) - 1);
  if (column?.type.type !== "raw") return undefined;
  return new InvalidRow(model.name, [
    { loc: [column.name], type: "invalid_format", msg: "Expected a value of the column's type." },
  ]);
}
