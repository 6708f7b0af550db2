import { type Form, HttpError, type HttpRequest, type InputReader, type MaybePromise } from "@iolite/types";
import { essenceOf, isForm, isJson, isWithin, JSON_TYPE } from "./media-types.ts";

/** What an input makes of each kind of body. */
export interface BodyReaders<Value> {
  /** Also takes `undefined`, for a request with no body. */
  json(value: unknown): MaybePromise<Value>;
  form(form: Form): MaybePromise<Value>;
  /** Any other media type that the route accepts. */
  other?(request: HttpRequest, type: string): Promise<Value>;
}

/** Makes the reader that picks by media type, and answers 415 to one that the route does not accept. */
export function readBody<Value>(mediaTypes: readonly string[], readers: BodyReaders<Value>): InputReader<Value> {
  const takesJson = mediaTypes.includes(JSON_TYPE);

  function refuse(): never {
    const headers = { accept: mediaTypes.join(", ") };
    throw new HttpError(415, `Unsupported media type. Send the body as ${mediaTypes.join(" or ")}.`, { headers });
  }

  return ({ request }) => {
    const contentType = request.headers.get("content-type");
    if (takesJson && contentType === JSON_TYPE) return request.data().then(readers.json);

    const type = essenceOf(contentType ?? "");
    if (type !== "" && ((takesJson && isJson(type)) || mediaTypes.some((range) => isWithin(type, range)))) {
      if (isJson(type)) return request.data().then(readers.json);
      if (isForm(type)) return request.form().then(readers.form);
      if (readers.other) return readers.other(request, type);
    }
    // Clients label an empty body as they please. Without a length, only reading tells whether it is empty.
    const length = request.headers.get("content-length");
    if (length !== null) return length === "0" ? readers.json(undefined) : refuse();
    return request.bytes().then((bytes) => (bytes.length === 0 ? readers.json(undefined) : refuse()));
  };
}
