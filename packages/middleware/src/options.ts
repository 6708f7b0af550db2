import { assertKnownOptions, type Duration, IoliteError, toMilliseconds } from "@iolite/types";

/** What an option must be, in words, and the test for it. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

const TOKEN = /^[!#$%&'*+.^_`|~\w-]+$/;

export const text: Rule = ["a string that is not empty", (value) => typeof value === "string" && value !== ""];
export const token: Rule = ["a name without spaces", (value) => typeof value === "string" && TOKEN.test(value)];
export const flag: Rule = ["true or false", (value) => typeof value === "boolean"];
export const callback: Rule = ["a function", (value) => typeof value === "function"];
export const count: Rule = ["a whole number above 0", (value) => Number.isSafeInteger(value) && Number(value) > 0];
export const duration: Rule = ['seconds or a string such as "5m"', (value) => /^(number|string)$/.test(typeof value)];
export const object: Rule = ["an object", (value) => typeof value === "object" && !!value && !Array.isArray(value)];
export const folder: Rule = ["a folder's path or URL", (value) => text[1](value) || value instanceof URL];

export function listOf([expected, test]: Rule): Rule {
  return [`a list, each item ${expected}`, (value) => Array.isArray(value) && value.every(test)];
}

export function oneOf(...values: readonly unknown[]): Rule {
  return [values.map((each) => JSON.stringify(each)).join(" or "), (value) => values.includes(value)];
}

export function either(...rules: readonly Rule[]): Rule {
  return [rules.map(([expected]) => expected).join(", or "), (value) => rules.some(([, test]) => test(value))];
}

export function withMethods(expected: string, ...methods: readonly string[]): Rule {
  return [expected, (value) => methods.every((method) => typeof Reflect.get(Object(value), method) === "function")];
}

export function invalidOption(problem: string, hint: string): IoliteError {
  return new IoliteError("IOLITE_MIDDLEWARE_OPTION_INVALID", problem, { hint });
}

/** Refuses an option that is unknown, of the wrong kind, or required and absent. No message shows a value. */
export function checkOptions<Options extends object>(
  owner: string,
  options: Options,
  rules: Record<keyof Options, Rule>,
  required: readonly (keyof Options)[] = [],
): void {
  if (!object[1](options)) throw invalidOption(`${owner} was given no options.`, "Give an object.");
  assertKnownOptions(options, Object.keys(rules), owner);
  for (const name in rules) {
    const [expected, test] = rules[name];
    const value = options[name];
    if (value === undefined ? !required.includes(name) : test(value)) continue;
    throw invalidOption(`${owner} has ${value === undefined ? "no" : "a wrong"} "${name}".`, `Give ${expected}.`);
  }
}

/** Milliseconds, for a duration that cannot be zero. */
export function positiveSpan(span: Duration, what: string): number {
  const milliseconds = toMilliseconds(span, what);
  if (milliseconds > 0) return milliseconds;
  throw invalidOption(`${what} is zero.`, 'Give a length of time, such as "30s".');
}
