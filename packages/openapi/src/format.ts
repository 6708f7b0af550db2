import type { OpenApiDocument } from "./document/objects.ts";

/** Writes a document as the text of a file. */
export async function formatDocument(document: OpenApiDocument, format: "json" | "yaml"): Promise<string> {
  if (format === "json") return `${JSON.stringify(document, null, 2)}\n`;
  const { stringify } = await import("yaml");
  // Many tools read YAML 1.1, to which an unquoted `no` is false and `2024-01-01` a date.
  return stringify(document, { compat: "yaml-1.1", aliasDuplicateObjects: false });
}
