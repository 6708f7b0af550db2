import { createHash } from "node:crypto";

/** PostgreSQL cuts a name at 63 bytes, and MariaDB refuses one past 64 characters. */
const LONGEST = 63;

/** A name that every database keeps whole: a long one is cut, and ends in a hash of what it was. */
export function fitName(name: string): string {
  return Buffer.byteLength(name) <= LONGEST ? name : withSuffix(name, `_${shortHash(name, 8)}`);
}

/**
 * The name of an index (`ix`), unique constraint (`uq`), foreign key (`fk`), check (`ck`) or primary key (`pk`). Names
 * are shared by a whole schema, so the hash tells table `a_b` with column `c` from table `a` with column `b_c`.
 */
export function constraintName(
  kind: "ix" | "uq" | "fk" | "ck" | "pk",
  table: string,
  columns: readonly string[],
): string {
  const parts = [table, ...columns];
  return withSuffix(parts.join("_"), `_${shortHash(JSON.stringify(parts), 6)}_${kind}`);
}

function withSuffix(name: string, suffix: string): string {
  const characters = [...name];
  while (Buffer.byteLength(characters.join("")) + suffix.length > LONGEST) characters.pop();
  return characters.join("") + suffix;
}

function shortHash(text: string, length: number): string {
  return createHash("sha256").update(text).digest("hex").slice(0, length);
}
