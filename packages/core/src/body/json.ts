import { HttpError } from "@iolite/types";
import { findJsonFault } from "./json-fault.ts";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/** `JSON.parse` for a caller's text: of bounded depth, without `__proto__` keys, and failing with a 400. */
export function parseJson(text: string, maxDepth: number): unknown {
  if (mayNestDeeper(text, maxDepth) && nestsDeeper(text, maxDepth)) {
    throw new HttpError(400, `The JSON is nested deeper than the depth limit of ${maxDepth}.`);
  }
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new HttpError(400, `The body is not valid JSON: ${describeFault(text)}.`);
  }
  // The key can also be spelt with escapes, such as \u005f for an underscore.
  if (text.includes("__proto__") || text.includes("\\u00")) dropProtoKeys(value);
  return value;
}

function describeFault(text: string): string {
  if (text.trim() === "") return "it is empty";
  const position = findJsonFault(text) ?? text.length;
  return position === text.length ? "it ends too early" : `it has a syntax error at position ${position}`;
}

/** Most bodies have fewer brackets than the limit, which a native search shows faster than a scan. */
function mayNestDeeper(text: string, maxDepth: number): boolean {
  if (text.length <= 2 * maxDepth) return false;
  return countUpTo(text, "{", maxDepth + 1) + countUpTo(text, "[", maxDepth + 1) > maxDepth;
}

function countUpTo(text: string, character: string, most: number): number {
  let count = 0;
  for (let at = text.indexOf(character); at !== -1 && count < most; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function nestsDeeper(text: string, maxDepth: number): boolean {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) inString = !inString;
    else if (inString) index += code === BACKSLASH ? 1 : 0;
    else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) depth--;
    else if ((code === OPEN_BRACE || code === OPEN_BRACKET) && ++depth > maxDepth) return true;
  }
  return false;
}

/** `JSON.parse` makes it a harmless own key, but a later `Object.assign` or merge would set a prototype with it. */
function dropProtoKeys(root: unknown): void {
  const pending = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== "object" || value === null) continue;
    Reflect.deleteProperty(value, "__proto__");
    for (const child of Object.values(value)) if (typeof child === "object") pending.push(child);
  }
}
