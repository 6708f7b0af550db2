import type { HttpRequest } from "@iolite/types";
import { invalidOption } from "../option-error.ts";

/** Refuses what HTTP does not allow as a header's name or a scheme's word. */
function assertHttpToken(what: string, value: string): void {
  if (typeof value === "string" && /^[\w!#$%&'*+.^`|~-]+$/.test(value)) return;
  throw invalidOption(`${JSON.stringify(value)} cannot be ${what}.`, "Use one word of letters, digits and hyphens.");
}

/** Makes the function that takes what follows `word`, in any letter case, from a header. No word takes it all. */
export function credentialsReader(header: string, word: string): (request: HttpRequest) => string | undefined {
  assertHttpToken("a header's name", header);
  if (word !== "") assertHttpToken("an authentication scheme", word);
  const name = header.toLowerCase();
  const prefix = word === "" ? "" : `${word} `;
  const lowerPrefix = prefix.toLowerCase();
  return (request) => {
    const value = request.headers.get(name);
    if (value === null) return undefined;
    if (!value.startsWith(prefix) && value.slice(0, prefix.length).toLowerCase() !== lowerPrefix) return undefined;
    return value.slice(prefix.length).trim() || undefined;
  };
}
