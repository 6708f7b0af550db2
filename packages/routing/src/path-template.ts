import { assertParamNames, formatParams, interleave, type ParamValues, unmatchable } from "./format-segment.ts";
import { invalidTemplate, parseSegment } from "./parse-segment.ts";
import { headOf, isLiteral, isSpan, type Segment, type TemplateParam } from "./segment.ts";
import type { Transformers } from "./transformer.ts";

/** A parsed path, such as `/books/{id:int}`. */
export interface PathTemplate {
  readonly source: string;
  /** The source without its transformers: `/books/{id}`. */
  readonly template: string;
  readonly params: readonly TemplateParam[];
  /** What a router matches against. */
  readonly segments: readonly Segment[];
  /** The percent-encoded path that matches with these values. It throws if there is none. */
  format(params?: ParamValues): string;
}

const DOT_SEGMENT = /(?:^|\/)\.\.?(?:\/|$)/;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Parses a path template. `transformers` adds to the built-in ones. */
export function parsePath(source: string, transformers: Transformers = {}): PathTemplate {
  assertLeadingSlash(source);
  if (source.startsWith("//")) throw invalidTemplate(source, "starts with //, as a host does", "Remove one slash.");
  if (/\/:[a-z_]/i.test(source)) {
    throw invalidTemplate(source, "has a :name segment", "Write a parameter as {name}, or a plain colon as %3A.");
  }
  const segments = source
    .slice(1)
    .split("/")
    .map((text) => parseSegment(text, source, transformers, (literal) => decodeLiteral(literal, source)));
  if (segments.some((segment) => isLiteral(segment) && /^\.\.?$/.test(headOf(segment)))) {
    throw invalidTemplate(source, 'has a "." or ".." segment, which clients never send', "Remove it.");
  }
  if (segments.filter(isSpan).flatMap((segment) => segment.params).length > 1) {
    throw invalidTemplate(source, "is ambiguous", "Use one `path` parameter at most, and no other in its segment.");
  }
  const params = segments.flatMap((segment) => segment.params);
  return {
    source,
    template: source.replace(/\{([^{}:]*):[^{}]*\}/g, "{$1}"),
    params,
    segments,
    format(values = {}) {
      assertParamNames(source, params, values);
      const result = segments.map((segment) => `/${encodeSegment(source, segment, values)}`).join("");
      if (result.startsWith("//")) throw unmatchable(source, params, "a path that starts with // names another host");
      return result;
    },
  };
}

/** Puts a path under a prefix. The path `/` is the prefix itself; any other keeps its trailing slash. */
export function joinPaths(prefix: string, path: string): string {
  if (prefix !== "") assertLeadingSlash(prefix);
  if (path === "" || path === "/") return prefix || "/";
  assertLeadingSlash(path);
  return (prefix.endsWith("/") ? prefix.slice(0, -1) : prefix) + path;
}

function assertLeadingSlash(source: string): void {
  if (typeof source === "string" && source.startsWith("/")) return;
  throw invalidTemplate(String(source), "does not start with a slash", `Write "/${String(source)}".`);
}

function decodeLiteral(literal: string, source: string): string {
  if (/[?#]/.test(literal)) {
    throw invalidTemplate(
      source,
      "has a query or a fragment",
      "Give the path alone; write a plain ? as %3F, # as %23.",
    );
  }
  if (LONE_SURROGATE.test(literal)) throw invalidTemplate(source, "is not valid Unicode", "Remove the lone surrogate.");
  try {
    return decodeURIComponent(literal);
  } catch {
    throw invalidTemplate(source, "has a malformed percent-escape", "Write a plain % as %25.");
  }
}

function encodeSegment(source: string, segment: Segment, values: ParamValues): string {
  const texts = formatParams(source, segment, values);
  if (texts.some((text) => LONE_SURROGATE.test(text)))
    throw unmatchable(source, segment.params, "it is not valid Unicode");
  // Literals keep the punctuation that a path may hold, so that `/@me` and `/books:search` read as declared.
  const literals = segment.literals.map((literal) => encodeURI(literal).replace(/[/?#]/g, encodeURIComponent));
  const encoded = texts.map((text) => encodeURIComponent(text));
  const result = interleave(literals, isSpan(segment) ? encoded.map((text) => text.replaceAll("%2F", "/")) : encoded);
  // Escaping would not help: clients resolve `%2E%2E` just as they do `..`.
  if (DOT_SEGMENT.test(result)) throw unmatchable(source, segment.params, 'clients resolve "." and ".." segments away');
  return result;
}
