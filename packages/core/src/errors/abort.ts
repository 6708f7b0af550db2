import { type HeaderValues, HttpError } from "@iolite/types";

/**
 * Ends the request with a status. No detail renders the status phrase, a string text, and anything else JSON.
 *
 * @example const book = shelf.find(id) ?? abort(404);
 */
export function abort(status: number, detail?: unknown, headers?: HeaderValues): never {
  throw new HttpError(status, detail, { headers });
}
