import { IoliteError } from "@iolite/types";
import { builtInTransformers } from "./built-in-transformers.ts";
import type { Segment, TemplateParam } from "./segment.ts";
import type { Transformers } from "./transformer.ts";

const PLACEHOLDER = /\{([^{}]*)\}/;
const NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$-]*$/u;

export function invalidTemplate(source: string, problem: string, hint: string): IoliteError {
  return new IoliteError("IOLITE_TEMPLATE_INVALID", `The template "${source}" ${problem}.`, { hint });
}

/** Parses `text`, one segment of the template `source`. `readLiteral` checks and normalises its plain text. */
export function parseSegment(
  text: string,
  source: string,
  transformers: Transformers,
  readLiteral: (literal: string) => string,
): Segment {
  const literals: string[] = [];
  const params: TemplateParam[] = [];
  for (const [index, piece] of text.split(PLACEHOLDER).entries()) {
    if (index % 2 === 1) params.push(parseParam(piece, source, transformers));
    else if (/[{}]/.test(piece)) throw invalidTemplate(source, "has an unpaired brace", "Write {name} or {name:int}.");
    else literals.push(readLiteral(piece));
  }
  if (literals.slice(1, -1).includes("")) {
    throw invalidTemplate(source, "has two parameters side by side", "Put text between them, as in {name}.{ext}.");
  }
  return { literals, params };
}

function parseParam(inside: string, source: string, custom: Transformers): TemplateParam {
  const [name = "", kind = "str", ...rest] = inside.split(":");
  if (!NAME.test(name) || name === "__proto__" || rest.length > 0) {
    throw invalidTemplate(source, `cannot have the parameter {${inside}}`, "Write {name} or {name:transformer}.");
  }
  const known: Transformers = Object.hasOwn(custom, kind) ? custom : builtInTransformers;
  const transformer = Object.hasOwn(known, kind) ? known[kind] : undefined;
  if (transformer === undefined) {
    const names = Object.keys({ ...builtInTransformers, ...custom }).join(", ");
    throw new IoliteError("IOLITE_TRANSFORMER_UNKNOWN", `The template "${source}" uses an unknown "${kind}".`, {
      hint: `Use one of ${names}, or pass your own in \`transformers\`.`,
    });
  }
  if (!(transformer?.pattern instanceof RegExp) || !Object.hasOwn(transformer, "jsonSchema")) {
    throw new IoliteError("IOLITE_TRANSFORMER_INVALID", `"${kind}" in the template "${source}" is not a transformer.`, {
      hint: "Make it with transformer({ pattern, parse, format }).",
    });
  }
  return { name, transformer };
}
