import { assertKnownOptions, IoliteError } from "@iolite/types";

/** Turns the text of a path or host parameter into a value, and back. */
export interface Transformer<T> {
  /** Matches the whole of a parameter's decoded text. */
  readonly pattern: RegExp;
  readonly jsonSchema: Readonly<Record<string, unknown>>;
  // Methods rather than properties, so that any `Transformer<T>` is a `Transformer<unknown>`.
  parse(text: string): T | undefined;
  format(value: T): string;
}

/** Transformers by the name that templates use for them: `{ ip }` serves `{address:ip}`. */
export type Transformers = Readonly<Record<string, Transformer<unknown>>>;

/** What `transformer()` takes. */
export interface TransformerOptions<T> {
  /** What the whole decoded text must match. It needs no anchors. */
  readonly pattern: RegExp | string;
  /** Throwing, or returning `undefined`, means no match. The same text must always get the same verdict. */
  readonly parse: (text: string) => T | undefined;
  /** The text for a value, not yet percent-encoded. */
  readonly format: (value: T) => string;
  /** Describes the parameter in OpenAPI. The default is a string. */
  readonly jsonSchema?: Readonly<Record<string, unknown>>;
}

/**
 * Makes a kind of parameter.
 *
 * @example
 * const hex = transformer({ pattern: /[0-9a-f]+/, parse: (text) => parseInt(text, 16), format: (n) => n.toString(16) });
 */
export function transformer<T>(options: TransformerOptions<T>): Transformer<T> {
  assertKnownOptions(options, ["pattern", "parse", "format", "jsonSchema"], "transformer()");
  const { pattern, parse, format, jsonSchema = { type: "string" } } = options;
  const hasPattern = typeof pattern === "string" || pattern instanceof RegExp;
  if (!hasPattern || typeof parse !== "function" || typeof format !== "function") {
    throw new IoliteError("IOLITE_TRANSFORMER_INVALID", "A transformer is incomplete.", {
      hint: "Give it a `pattern`, a `parse` function and a `format` function.",
    });
  }
  return Object.freeze({ pattern: anchor(pattern), parse, format, jsonSchema });
}

function anchor(pattern: RegExp | string): RegExp {
  try {
    const { source, flags } = new RegExp(pattern);
    // `g` and `y` would make test() remember its place, and `m` would let the anchors match at a line break.
    return new RegExp(`^(?:${source})$`, flags.replace(/[gym]/g, ""));
  } catch (cause) {
    throw new IoliteError("IOLITE_TRANSFORMER_INVALID", `The pattern "${pattern}" is not a regular expression.`, {
      hint: "Mend it, or write it as a literal so that the compiler checks it.",
      cause,
    });
  }
}

/** The value of a parameter's text, or `undefined` if the transformer does not take it. */
export function readParam(kind: Transformer<unknown>, text: string): unknown {
  if (!kind.pattern.test(text)) return undefined;
  try {
    return kind.parse(text);
  } catch {
    return undefined;
  }
}
