import type { ResponseHeaders } from "@iolite/types";

/** Adds a name to `Vary`, unless it is covered already. */
export function addVary(headers: ResponseHeaders, name: string): void {
  const listed = headers.get("vary")?.toLowerCase().split(",");
  if (!listed?.some((each) => each.trim() === name.toLowerCase() || each.trim() === "*")) headers.append("vary", name);
}
