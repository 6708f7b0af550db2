import { CallError } from "../call-error.ts";
import type { UntypedOptions } from "../types/options.ts";
import { toJson, toPairs, toText, unsendable } from "./text.ts";

type Content = NonNullable<RequestInit["body"]>;

export interface EncodedBody {
  readonly content: Content;
  /** Absent where `fetch` writes it, as it must for a multipart boundary. */
  readonly type?: string;
}

/** `ownType` is the `Content-Type` that the call itself gave. */
export function encodeBody(options: UntypedOptions, ownType: string | undefined): EncodedBody | undefined {
  const { body, files, encoding = files ? "multipart" : "json" } = options;
  if (!["json", "urlencoded", "multipart"].includes(encoding) || (files && encoding !== "multipart")) {
    throw invalidBody(`The encoding "${encoding}" cannot be used.`, "Give json, urlencoded or, for files, multipart.");
  }
  if (!files) {
    if (body === undefined) return undefined;
    if (body instanceof FormData) return { content: body };
    if (body instanceof URLSearchParams) return { content: body, type: ownType };
    if (body instanceof Blob) return { content: body, type: ownType ?? (body.type || "application/octet-stream") };
    if (isBytes(body)) return { content: body, type: ownType ?? "application/octet-stream" };
    if (typeof body === "string" && ownType) return { content: body, type: ownType };
  }
  if (encoding === "multipart") return encodeMultipart(fieldsOf(body), files);
  if (encoding === "urlencoded" || ownType?.startsWith("application/x-www-form-urlencoded")) {
    return { content: new URLSearchParams(fieldsOf(body)), type: ownType };
  }
  return { content: toJson(body), type: ownType ?? "application/json" };
}

function isBytes(body: unknown): body is Content {
  return ArrayBuffer.isView(body) || body instanceof ArrayBuffer || body instanceof ReadableStream;
}

function fieldsOf(body: unknown = {}): [string, string][] {
  if (Array.isArray(body)) return body.map((item, index) => [`[${index}]`, toText("body", item)]);
  if (Object.prototype.toString.call(body) === "[object Object]") return toPairs(Object(body));
  throw invalidBody("A form cannot be made of this body.", "Pass an object with a key for each field.");
}

function encodeMultipart(fields: [string, string][], files: UntypedOptions["files"] = {}): EncodedBody | undefined {
  const form = new FormData();
  for (const [name, text] of fields) form.append(name, text);
  for (const [name, given] of Object.entries(files)) {
    for (const file of [given ?? []].flat()) {
      if (!(file instanceof Blob)) throw unsendable(name, "not a file", "Pass a File or a Blob.");
      form.append(name, file);
    }
  }
  return { content: form };
}

export function invalidBody(problem: string, hint: string): CallError {
  return new CallError("IOLITE_CLIENT_BODY_INVALID", problem, { hint });
}
