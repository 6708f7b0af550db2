import { assertKnownOptions, IoliteError } from "@iolite/types";

/** Throws unless a value is fit for the option that `at` names. */
export type Rule = (value: unknown, at: string) => void;

export function invalidConfig(problem: string, hint: string): IoliteError {
  return new IoliteError("IOLITE_OPENAPI_CONFIG_INVALID", problem, { hint });
}

export function rule(expected: string, test: (value: unknown) => boolean): Rule {
  return (value, at) => {
    if (!test(value)) throw invalidConfig(`${at} is missing or wrong.`, `Give ${expected}.`);
  };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export const anObject = rule("an object", isObject);
const aList = rule("a list", Array.isArray);

export function matching(expected: string, pattern: RegExp): Rule {
  return rule(expected, (value) => typeof value === "string" && pattern.test(value));
}

export function orFalse(inner: Rule): Rule {
  return (value, at) => value === false || inner(value, at);
}

export function listOf(item: Rule): Rule {
  return (value, at) => {
    aList(value, at);
    for (const [index, each] of Object.entries(Object(value))) item(each, `${at}[${index}]`);
  };
}

export function recordOf(entry: Rule, key?: Rule): Rule {
  return (value, at) => {
    anObject(value, at);
    for (const [name, each] of Object.entries(Object(value))) {
      key?.(name, `The name of ${at}.${name}`);
      entry(each, `${at}.${name}`);
    }
  };
}

export function fields(rules: Readonly<Record<string, Rule>>, ...required: string[]): Rule {
  return (value, at) => {
    anObject(value, at);
    const given: Record<string, unknown> = Object(value);
    assertKnownOptions(given, Object.keys(rules), at);
    for (const [name, check] of Object.entries(rules)) {
      if (given[name] !== undefined || required.includes(name)) check(given[name], `${at}.${name}`);
    }
  };
}
