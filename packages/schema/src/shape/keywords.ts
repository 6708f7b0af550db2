import type { Keywords, Shape } from "./shape.ts";

const NOTES = ["title", "description", "examples", "deprecated", "readOnly", "writeOnly", "format"];

/** Bounds on the length of a string or a list. */
export function lengthKeywords(shape: Shape, min: unknown, max: unknown): Keywords | undefined {
  const unit = shape.kind === "string" ? "Length" : shape.kind === "list" ? "Items" : undefined;
  if (!unit) return undefined;
  return { ...(min !== undefined && { [`min${unit}`]: min }), ...(max !== undefined && { [`max${unit}`]: max }) };
}

/** A bound or a divisor. JSON Schema has none for dates and bigints, which are strings there. */
export function numberKeyword(keyword: string, value: unknown): Keywords | undefined {
  return Number.isFinite(value) ? { [keyword]: value } : undefined;
}

/** A JSON Schema pattern has no flags, so one whose meaning depends on them is left out. */
export function patternKeyword(pattern: unknown): Keywords | undefined {
  return pattern instanceof RegExp && !/[imsvy]/.test(pattern.flags) ? { pattern: pattern.source } : undefined;
}

/** The entries of a library's free-form metadata that JSON Schema knows. */
export function noteKeywords(metadata: Keywords | undefined): Keywords | undefined {
  const known = metadata ? NOTES.filter((note) => metadata[note] !== undefined) : [];
  return known.length > 0 ? Object.fromEntries(known.map((note) => [note, metadata?.[note]])) : undefined;
}
