import type { HttpRequest } from "@iolite/types";
import { withParameters } from "../challenge.ts";
import { invalidOption } from "../option-error.ts";
import { credentialsReader } from "./authorization.ts";
import { assertSchemeOptions, defineScheme, type SchemeOptions, type SecurityScheme } from "./scheme.ts";

export interface ApiKeyOptions<Optional extends boolean = boolean> extends SchemeOptions<Optional> {
  /** The default is `"header"`. */
  readonly in?: "header" | "query" | "cookie";
  /** The default is `X-API-Key` in a header, and `api_key` elsewhere. */
  readonly name?: string;
}

/** Reads a key from a header, the query or a cookie. An empty key counts as missing. */
export function apiKey<Optional extends boolean = false>(
  options: ApiKeyOptions<Optional> = {},
): SecurityScheme<string, NoInfer<Optional>> {
  assertSchemeOptions("apiKey()", options, ["in", "name"]);
  const { in: place = "header", name = place === "header" ? "X-API-Key" : "api_key", realm } = options;
  return defineScheme(options, {
    name: `APIKey.${place}.${name}`,
    scheme: { type: "apiKey", in: place, name },
    challenge: withParameters("APIKey", { realm }),
    read: readerFor(place, name),
  });
}

function readerFor(place: string, name: string): (request: HttpRequest) => string | undefined {
  if (place === "header") return credentialsReader(name, "");
  if (place === "query") return (request) => request.query.get(name) || undefined;
  if (place === "cookie") return (request) => request.cookies.get(name) || undefined;
  throw invalidOption(`apiKey() cannot read from "${place}".`, 'Use "header", "query" or "cookie".');
}
