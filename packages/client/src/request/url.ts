import { CallError } from "../call-error.ts";
import type { UntypedOptions } from "../types/options.ts";
import { toPairs, toText } from "./text.ts";

const PLACEHOLDER = /\{([^{}]*)\}/g;

/** The address of a call. The path may carry a query of its own, which `query` adds to. */
export function buildUrl(base: string, path: string, { params = {}, query = {} }: UntypedOptions): string {
  // Joined to the base, anything else could name another host.
  if (!path.startsWith("/") || (base === "" && /^\/\s*[/\\]/.test(path))) {
    throw invalidPath(`The path "${path}" does not start with one slash.`, "The host belongs in createClient(url).");
  }
  const [, template = "", ownQuery = ""] = /^([^?#]*)\??([^#]*)/.exec(path) ?? [];
  const added = query instanceof URLSearchParams ? query : new URLSearchParams(toPairs(query));
  const search = [ownQuery, added.toString()].filter(Boolean).join("&");
  return base + fill(template, params) + (search && `?${search}`);
}

function fill(template: string, params: Readonly<Record<string, unknown>>): string {
  const unknown = Object.keys(params).find((name) => !template.includes(`{${name}}`));
  if (unknown !== undefined) {
    throw invalidPath(`"${template}" has no parameter "${unknown}".`, "Write the path without its transformers.");
  }
  return template.replace(PLACEHOLDER, (_, name: string) => {
    const value = Object.hasOwn(params, name) ? params[name] : undefined;
    if (value === undefined || value === null) {
      throw invalidPath(`"${template}" needs a value for "${name}".`, `Pass { params: { ${name} } }.`);
    }
    return [value]
      .flat()
      .map((segment) => encodeSegment(name, segment))
      .join("/");
  });
}

function encodeSegment(name: string, value: unknown): string {
  // The `int` and `float` transformers take no exponent.
  const text =
    typeof value === "number" && String(value).includes("e")
      ? value.toLocaleString("en-US", { useGrouping: false, maximumSignificantDigits: 21 })
      : toText(name, value);
  if (/^\.{0,2}$/.test(text)) {
    throw invalidPath(`The parameter "${name}" is "${text}", which would lead to another route.`, "Check it first.");
  }
  return encodeURIComponent(text);
}

function invalidPath(problem: string, hint: string): CallError {
  return new CallError("IOLITE_CLIENT_PATH_INVALID", problem, { hint });
}
