/** Below SQLite's limit of 32,766. */
export const MOST_PARAMETERS = 30_000;
/** Well within MariaDB's default packet of 16 MiB, once encoded and escaped. */
export const MOST_CHARACTERS = 2_000_000;

/** What an encoded value adds to a statement, where that can be much. */
export function charactersOf(encoded: unknown): number {
  return typeof encoded === "string" || encoded instanceof Uint8Array ? encoded.length : 0;
}
