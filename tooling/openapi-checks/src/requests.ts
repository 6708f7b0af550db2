import * as fc from "fast-check";
import type { Content, JsonSchema, Operation, Parameter } from "./document.ts";
import { FILE } from "./values.ts";

export type Values = (schema: JsonSchema, isText: boolean) => fc.Arbitrary<unknown>;

/** What one request holds: a value for each parameter, and a body in one of the media types. */
export interface Call {
  readonly values: readonly unknown[];
  readonly body: { readonly type: string; readonly value: unknown } | undefined;
}

/** A route may look into a file that it was promised is an image. */
const PNG_START = Buffer.from("89504e470d0a1a0a0000000d49484452", "hex");

const isForm = (type: string) => type.includes("form");

export function callsOf({ parameters = [], requestBody }: Operation, values: Values): fc.Arbitrary<Call> {
  const maybe = <T>(some: fc.Arbitrary<T>, required: boolean) =>
    required ? some : fc.option(some, { nil: undefined });
  const ofParameter = ({ schema, content, required }: Parameter) =>
    maybe(values(schema ?? Object.values(content ?? {})[0]?.schema ?? {}, true), required);
  const bodies = Object.entries(requestBody?.content ?? {}).map(([type, { schema }]) =>
    values(schema, !type.includes("json")).map((value) => ({ type, value })),
  );
  return fc.record({
    values: fc.tuple(...parameters.map(ofParameter)),
    body: requestBody ? maybe(fc.oneof(...bodies), requestBody.required) : fc.constant(undefined),
  });
}

/** Writes a call as OpenAPI's styles and encodings say to. */
export function toRequest(method: string, path: string, operation: Operation, call: Call, headers: Headers): Request {
  const { parameters = [], requestBody, servers } = operation;
  const query = new URLSearchParams();
  const cookies: string[] = [];
  let target = path;
  for (const [index, parameter] of parameters.entries()) {
    const value = call.values[index];
    if (value === undefined) continue;
    const text = parameter.content ? JSON.stringify(value) : String(value);
    if (parameter.in === "path") target = target.replace(`{${parameter.name}}`, encodeURIComponent(text));
    else if (parameter.in === "header") headers.set(parameter.name, text);
    else if (parameter.in === "cookie") cookies.push(`${parameter.name}=${encodeURIComponent(text)}`);
    else for (const [key, item] of queryPairs(parameter, value)) query.append(key, String(item));
  }
  if (cookies.length > 0) headers.append("cookie", cookies.join("; "));

  const { type = "", value } = call.body ?? {};
  if (type && !isForm(type)) headers.set("content-type", concrete(type));
  const body = call.body && encodeBody(type, value, requestBody?.content ?? {});
  const origin = servers?.[0]?.url.replace(/[{}]/g, "") ?? "//localhost";
  return new Request(`http:${origin}${target}?${query}`, { method: method.toUpperCase(), headers, body });
}

function queryPairs({ name, style, explode = true, content }: Parameter, value: unknown): [string, unknown][] {
  if (content) return [[name, JSON.stringify(value)]];
  if (typeof value !== "object" || value === null || !explode) return [[name, value]];
  if (Array.isArray(value)) return value.map((item) => [name, item]);
  return Object.entries(value).flatMap(([key, items]) =>
    [items].flat().map((item): [string, unknown] => [style === "deepObject" ? `${name}[${key}]` : key, item]),
  );
}

function encodeBody(type: string, value: unknown, content: Content): string | FormData | URLSearchParams {
  if (!isForm(type)) return type.includes("json") ? JSON.stringify(value) : String(value);
  const form = type.startsWith("multipart/") ? new FormData() : new URLSearchParams();
  for (const [name, items] of Object.entries(Object(value))) {
    const fileType = concrete(content[type]?.encoding?.[name]?.contentType ?? "application/octet-stream");
    for (const item of [items].flat()) {
      if (item === FILE && form instanceof FormData) form.append(name, new File([PNG_START], "a", { type: fileType }));
      else form.append(name, typeof item === "object" ? JSON.stringify(item) : String(item));
    }
  }
  return form;
}

/** One media type from a list of ranges. */
function concrete(ranges: string): string {
  return ranges.replace(/,.*/, "").replaceAll("*", "example");
}
