import assert from "node:assert/strict";
import * as fc from "fast-check";
import { compilerFor, type Document, type Operation } from "./document.ts";
import { type Call, callsOf, toRequest, type Values } from "./requests.ts";
import { valuesOf } from "./values.ts";

export interface AnswerOptions {
  /** Sets of headers, such as each user's credentials. Each request takes one of them, or none. */
  readonly callers?: readonly Record<string, string>[];
  /** Requests for each operation. */
  readonly runs?: number;
}

const SPOILINGS = {
  parameters: (call: Call): Call => ({ ...call, values: [] }),
  body: (call: Call): Call => ({ ...call, body: call.body && { ...call.body, value: [true] } }),
  mediaType: (call: Call): Call => ({ ...call, body: call.body && { type: "text/x-unheard-of", value: "text" } }),
};

/**
 * Sends each operation requests made from the document, some of them spoilt. Every answer must have a status, media
 * type and body that the document promises, and no fitting request may be refused for its form. Gives the statuses seen.
 */
export async function checkAnswers(
  app: { fetch(request: Request): Promise<Response> },
  described: object,
  { callers = [], runs = 30 }: AnswerOptions = {},
): Promise<Set<number>> {
  // It has passed, or is about to fail, the validator.
  const document = described as Document;
  const compile = compilerFor(document);
  const values: Values = (schema, isText) => valuesOf(schema, document, isText).filter((each) => compile(schema)(each));
  const spoilings = fc.option(fc.constantFrom(...Object.values(SPOILINGS)), { nil: undefined, freq: 2 });
  const seen = new Set<number>();

  async function checkAnswer(response: Response, { responses }: Operation): Promise<void> {
    const type = response.headers.get("content-type")?.split(";")[0] ?? "";
    // A feed never ends.
    const text = type === "text/event-stream" ? ((await response.body?.cancel()) ?? "") : await response.text();
    const answer = `${response.status} ${text}`;
    const promised = responses[response.status];
    assert(promised, `This status is not documented: ${answer}`);
    for (const name of Object.keys(promised.headers ?? {})) assert(response.headers.has(name), `No ${name}: ${answer}`);
    if (!promised.content) return;
    const schema = (promised.content[type] ?? promised.content[type.replace(/\/.*/, "/*")])?.schema;
    assert(schema, `${type} is not documented: ${answer}`);
    const validate = compile(schema);
    assert(validate(type.endsWith("json") ? JSON.parse(text) : text), `${JSON.stringify(validate.errors)}: ${answer}`);
  }

  for (const [path, item] of Object.entries(document.paths)) {
    for (const [method, operation] of Object.entries(item)) {
      const label = `${method.toUpperCase()} ${path}`;
      const cases = [callsOf(operation, values), fc.constantFrom({}, ...callers), spoilings] as const;
      const property = fc.asyncProperty(...cases, async (call, caller, spoil) => {
        const sent = spoil ? keepingPath(spoil(call), call, operation) : call;
        const response = await app.fetch(toRequest(method, path, operation, sent, new Headers(caller)));
        seen.add(response.status);
        if (!spoil && [415, 422].includes(response.status)) {
          assert.fail(`A fitting request was refused: ${await response.text()}`);
        }
        await checkAnswer(response, operation);
      });
      await fc.assert(property, { numRuns: runs }).catch((cause) => {
        throw new Error(`${label} breaks the document's promise.`, { cause });
      });
    }
  }
  return seen;
}

/** With another path it would be a request for another operation. */
function keepingPath(spoilt: Call, call: Call, { parameters = [] }: Operation): Call {
  return { ...spoilt, values: parameters.map((each, index) => (each.in === "path" ? call : spoilt).values[index]) };
}
