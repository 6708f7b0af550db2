import { HttpError } from "@iolite/types";

/** The array or object that a text holds as JSON, or `undefined` if it holds neither. */
export function parseEmbeddedJson(text: string, maxDepth: number): object | undefined {
  if (!/^\s*[[{]/.test(text)) return undefined;
  let value: object;
  try {
    value = JSON.parse(text.trim());
  } catch {
    return undefined;
  }
  clean(value, 1, maxDepth);
  return value;
}

function clean(value: unknown, depth: number, maxDepth: number): void {
  if (typeof value !== "object" || value === null) return;
  if (depth > maxDepth) throw new HttpError(400, `JSON in a field is nested past the depth limit of ${maxDepth}.`);
  // Harmless here, but a handler that merges the object into another would change that one's prototype.
  Reflect.deleteProperty(value, "__proto__");
  for (const item of Object.values(value)) clean(item, depth + 1, maxDepth);
}
