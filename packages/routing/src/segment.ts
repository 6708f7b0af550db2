import { path, str } from "./built-in-transformers.ts";
import { readParam, type Transformer } from "./transformer.ts";

/** A parameter of a path or host template. */
export interface TemplateParam {
  readonly name: string;
  readonly transformer: Transformer<unknown>;
}

/** One segment of a path, or label of a host: `literals[0] params[0] literals[1] … literals[n]`, all decoded. */
export interface Segment {
  readonly literals: readonly string[];
  readonly params: readonly TemplateParam[];
}

/** The text before the first parameter; all the text if there is none. */
export const headOf = (segment: Segment): string => segment.literals[0] ?? "";

/** The text after the last parameter; all the text if there is none. */
export const tailOf = (segment: Segment): string => segment.literals.at(-1) ?? "";

export const isLiteral = (segment: Segment): boolean => segment.params.length === 0;

/** True if it holds a `path` parameter, and so stands for one or more segments of a request. */
export const isSpan = (segment: Segment): boolean => segment.params.some((param) => param.transformer === path);

/** True if the segments have the same literals, and `related` holds between their transformers. */
export function isAlike(
  one: Segment,
  other: Segment,
  related: (one?: Transformer<unknown>, other?: Transformer<unknown>) => boolean = Object.is,
): boolean {
  return (
    one.literals.length === other.literals.length &&
    one.literals.every((literal, index) => literal === other.literals[index]) &&
    one.params.every((param, index) => related(param.transformer, other.params[index]?.transformer))
  );
}

/** How many ways of dividing one segment among its parameters are tried. It keeps the work linear in its length. */
const MAX_DIVISIONS = 1000;

/**
 * Reads a segment's parameters onto `values`, from the text between its head and its tail. Earlier parameters take
 * as much as they can. If there is no match, `values` is left as it was.
 */
export function readSegment(segment: Segment, text: string, values: unknown[]): boolean {
  const { params } = segment;
  const first = params[0];
  if (first === undefined || params.length > 1) return divide(segment, 0, text, values, { left: MAX_DIVISIONS });
  const value = readValue(first.transformer, text);
  if (value === undefined) return false;
  values.push(value);
  return true;
}

function readValue(kind: Transformer<unknown>, text: string): unknown {
  if (kind === path) return text;
  if (text === "") return undefined;
  return kind === str ? text : readParam(kind, text);
}

function divide(segment: Segment, index: number, text: string, values: unknown[], tries: { left: number }): boolean {
  const param = segment.params[index];
  if (param === undefined) return text === "";
  // The last parameter takes all that is left: the empty separator is found once, at the end.
  const isLast = index === segment.params.length - 1;
  const separator = isLast ? "" : (segment.literals[index + 1] ?? "");
  for (let end = text.lastIndexOf(separator); end > 0; end = isLast ? 0 : text.lastIndexOf(separator, end - 1)) {
    if (tries.left-- <= 0) return false;
    const value = readValue(param.transformer, text.slice(0, end));
    if (value === undefined) continue;
    values.push(value);
    if (divide(segment, index + 1, text.slice(end + separator.length), values, tries)) return true;
    values.pop();
  }
  return false;
}
