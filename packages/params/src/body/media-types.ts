import type { WirePart } from "@iolite/types";
import { invalidOption } from "../declaration.ts";

export const JSON_TYPE = "application/json";
export const URL_ENCODED = "application/x-www-form-urlencoded";
export const MULTIPART = "multipart/form-data";

const SHORT_NAMES = new Map([
  ["json", [JSON_TYPE]],
  ["form", [URL_ENCODED, MULTIPART]],
  ["urlencoded", [URL_ENCODED]],
  ["multipart", [MULTIPART]],
]);

const MEDIA_RANGE = /^(?:\*\/\*|[\w.+-]+\/(?:\*|[\w.+-]+))$/;

type AcceptedType = "json" | "form" | "urlencoded" | "multipart" | `${string}/${string}`;

/** The ways in which a body may be sent: short names, or media types. `"form"` is both encodings of a form. */
export type Accept = AcceptedType | readonly AcceptedType[];

/** What an `accept` option tells a typed client. It is nothing if there is no such option. */
export type EncodingPart<A extends Accept> = A extends unknown
  ? WirePart<"encoding", EncodingOf<A extends readonly (infer Each)[] ? Each : A>>
  : never;

// Any other media type is sent as it is given, which a client's default encoding does.
type EncodingOf<Type> = Type extends "form"
  ? "urlencoded" | "multipart"
  : Type extends "urlencoded" | typeof URL_ENCODED
    ? "urlencoded"
    : Type extends "multipart" | typeof MULTIPART
      ? "multipart"
      : "json";

export function toMediaTypes(accept: Accept | undefined, owner: string): string[] | undefined {
  if (accept === undefined) return undefined;
  const types = [accept].flat().flatMap((each) => SHORT_NAMES.get(each) ?? each);
  return toMediaRanges(
    types,
    `The accept option of ${owner}`,
    'Give "json", "form", "urlencoded", "multipart" or a media type.',
  );
}

export function toMediaRanges(types: readonly string[], what: string, hint: string): string[] {
  const isValid = Array.isArray(types) && types.length > 0 && types.every((type) => MEDIA_RANGE.test(type));
  if (!isValid) throw invalidOption(`${what} is not a list of media types.`, hint);
  return types.map((type) => type.toLowerCase());
}

/** A `Content-Type` without its parameters, in lower case. */
export function essenceOf(contentType: string): string {
  const end = contentType.indexOf(";");
  return (end < 0 ? contentType : contentType.slice(0, end)).trim().toLowerCase();
}

export function isJson(type: string): boolean {
  return type === JSON_TYPE || type.endsWith("+json");
}

export function isForm(type: string): boolean {
  return type === URL_ENCODED || type === MULTIPART;
}

/** Whether a media type is within a range such as `image/png` or `image/*`. */
export function isWithin(type: string, range: string): boolean {
  return range === type || range === "*/*" || (range.endsWith("/*") && type.startsWith(range.slice(0, -1)));
}
