import { isSchema } from "@iolite/schema";
import { assertKnownOptions, IoliteError } from "@iolite/types";
import { DEFAULT_LIMITS } from "./place.ts";

/** What an option must be, in words, and the test for it. */
type Rule = readonly [expected: string, test: (value: unknown) => boolean];

const isFunction = (value: unknown) => typeof value === "function";
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const has = (member: string) => (value: unknown) => isFunction(Object(value)[member]);
const every = (test: Rule[1]) => (value: unknown) => Array.isArray(value) && value.every(test);
const isStatus = (value: unknown) => Number.isInteger(value) && Number(value) >= 200 && Number(value) <= 599;

export const isInput = (value: unknown) => has("plan")(value) && typeof Object(value).phase === "string";

const text: Rule = ["a string", (value) => typeof value === "string"];
const flag: Rule = ["true or false", (value) => typeof value === "boolean"];
const object: Rule = ["an object", isObject];
const texts: Rule = ["a list of strings", every(text[1])];
const functions: Rule = ["a list of functions", every(isFunction)];
const hooks: Rule = ["a function or a list of functions", (value) => [value].flat().every(isFunction)];
const checkedElsewhere: Rule = ["", () => true];

const LEVEL = {
  name: text,
  middleware: functions,
  permissions: ["a list of permissions", every((value) => has("plan")(value) && !isInput(value))],
  dependencies: ["a list of what provide() makes", every((value) => isInput(Object(value).target))],
  errors: ["a list of what onError() makes", every(has("handle"))],
  limits: [
    "an object of numbers from 0 up",
    (value) =>
      isObject(value) && Object.values(value).every((n) => n === undefined || (typeof n === "number" && n >= 0)),
  ],
  inferBody: flag,
  tags: texts,
  security: ["a list of security schemes", every(isInput)],
  deprecated: flag,
  includeInSchema: flag,
} satisfies Record<string, Rule>;

const RULES = {
  app: {
    ...LEVEL,
    interceptors: functions,
    routes: ["a list", Array.isArray],
    onStartup: hooks,
    onShutdown: hooks,
    lifespan: hooks,
    plugins: ["a list of plugins", every(has("setup"))],
    debug: flag,
    logger: ["a logger", (value) => ["debug", "info", "warn", "error"].every((level) => has(level)(value))],
    encoders: ["a list of what encoder() makes", every(has("encode"))],
    rootPath: text,
    baseUrl: text,
    trustProxy: checkedElsewhere,
    settings: object,
    defaults: ["a function", isFunction],
  },
  group: {
    ...LEVEL,
    interceptors: functions,
    routes: checkedElsewhere,
    app: checkedElsewhere,
    pattern: text,
    transformers: object,
  },
  http: {
    ...LEVEL,
    interceptors: functions,
    inputs: object,
    responses: [
      "an object from statuses to schemas or to { schema, description, mediaType }",
      (value) =>
        isObject(value) &&
        Object.entries(value).every(([key, entry]) => isStatus(Number(key)) && isResponseEntry(entry)),
    ],
    status: ["a number from 200 to 599", isStatus],
    transformers: object,
    summary: text,
    description: text,
    operationId: text,
    background: hooks,
  },
  websocket: { ...LEVEL, inputs: object, transformers: object, protocols: texts },
} satisfies Record<string, Record<string, Rule>>;

const KNOWN = new Map(Object.entries(RULES).map(([kind, rules]) => [kind, Object.keys(rules)]));

/** Stops the start for an option that is unknown or of the wrong kind. `owner` names the level. */
export function checkOptions(options: unknown, kind: keyof typeof RULES, owner: string): void {
  const route = kind === "http" || kind === "websocket" ? owner : undefined;
  const refuse = (problem: string, hint: string) => new IoliteError("IOLITE_OPTION_INVALID", problem, { hint, route });
  if (!isObject(options))
    throw refuse(`The options of ${owner} are not an object.`, "Check the order of the arguments.");
  assertKnownOptions(options, KNOWN.get(kind) ?? [], owner, route);

  const rules: Record<string, Rule> = RULES[kind];
  for (const [name, value] of Object.entries(options)) {
    const [expected, test] = rules[name] ?? checkedElsewhere;
    if (value !== undefined && !test(value)) throw refuse(`${owner} has a wrong "${name}".`, `Give ${expected}.`);
  }
  if (isObject(options.limits))
    assertKnownOptions(options.limits, Object.keys(DEFAULT_LIMITS), `"limits" of ${owner}`, route);
}

function isResponseEntry(entry: unknown): boolean {
  if (isSchema(entry)) return true;
  if (!isObject(entry)) return false;
  const { schema, description = "", mediaType = "a/b", ...unknown } = entry;
  return (
    Object.keys(unknown).length === 0 &&
    (schema === undefined || isSchema(schema)) &&
    typeof description === "string" &&
    /^[\w.+-]+\/[\x20-\x7e]+$/.test(String(mediaType))
  );
}
