import { IoliteError } from "@iolite/types";
import { headOf, readSegment, type Segment, type TemplateParam, tailOf } from "./segment.ts";
import { readParam } from "./transformer.ts";

export type ParamValues = Readonly<Record<string, unknown>>;

/** Refuses values that are missing, or that the template has no place for. */
export function assertParamNames(source: string, params: readonly TemplateParam[], values: ParamValues): void {
  for (const { name } of params) {
    if (Object.hasOwn(values, name) && values[name] !== undefined && values[name] !== null) continue;
    throw new IoliteError("IOLITE_TEMPLATE_PARAM_MISSING", `"${source}" needs a value for "${name}".`, {
      hint: `Pass { ${name} }.`,
    });
  }
  for (const key of Object.keys(values)) {
    if (params.some((param) => param.name === key)) continue;
    throw new IoliteError("IOLITE_TEMPLATE_PARAM_UNKNOWN", `"${source}" has no parameter "${key}".`, {
      hint: "Leave it out. A query goes after the result, from URLSearchParams.",
    });
  }
}

export function unmatchable(
  source: string,
  params: readonly TemplateParam[],
  why: string,
  cause?: unknown,
): IoliteError {
  const names = params.map((param) => `"${param.name}"`).join(" and ");
  return new IoliteError(
    "IOLITE_TEMPLATE_PARAM_INVALID",
    `"${source}" cannot take what was given for ${names}: ${why}.`,
    {
      hint: "Pass a value that a request to this route could carry.",
      cause,
    },
  );
}

/** The text of each parameter of a segment, not yet encoded, proven to be read back as the same values. */
export function formatParams(source: string, segment: Segment, values: ParamValues): string[] {
  const texts = segment.params.map((param) => formatParam(source, param, values[param.name]));
  if (texts.length === 0) return texts;
  const whole = interleave(segment.literals, texts);
  const read: unknown[] = [];
  const roundTrips =
    readSegment(segment, whole.slice(headOf(segment).length, whole.length - tailOf(segment).length), read) &&
    segment.params.every(
      ({ transformer }, index) =>
        transformer.format(read[index]) === transformer.format(readParam(transformer, texts[index] ?? "")),
    );
  if (!roundTrips) throw unmatchable(source, segment.params, "the result would not be read back as it was given");
  return texts;
}

function formatParam(source: string, param: TemplateParam, value: unknown): string {
  let text: unknown;
  try {
    text = param.transformer.format(value);
  } catch (cause) {
    throw unmatchable(source, [param], "its transformer could not format it", cause);
  }
  if (typeof text === "string" && readParam(param.transformer, text) !== undefined) return text;
  throw unmatchable(source, [param], "its transformer would not match it");
}

export function interleave(literals: readonly string[], texts: readonly string[]): string {
  return literals.map((literal, index) => literal + (texts[index] ?? "")).join("");
}
