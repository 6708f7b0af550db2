import type { PathParamsOf } from "@iolite/routing";
import type { HttpResponse, InputValues, Schema, SchemaInput, Upload } from "@iolite/types";
import type { JsonResponse } from "../response/makers.ts";

/** A handler's first argument: the parameters of the route's own path, and its inputs. */
export type HandlerInputs<Path extends string, I, T> = Omit<PathParamsOf<Path, T>, keyof I> & InputValues<I>;

export type SuccessStatus = 200 | 201 | 202 | 203 | 204 | 205 | 206 | 207 | 208 | 226;

// biome-ignore format: a table reads better than a column.
type OtherStatus =
  | 300 | 301 | 302 | 303 | 304 | 307 | 308
  | 400 | 401 | 402 | 403 | 404 | 405 | 406 | 407 | 408 | 409 | 410 | 411 | 412 | 413 | 414 | 415 | 416 | 417 | 418
  | 421 | 422 | 423 | 424 | 425 | 426 | 428 | 429 | 431 | 451
  | 500 | 501 | 502 | 503 | 504 | 505 | 506 | 507 | 508 | 510 | 511;

/** What a handler may return, given the route's `responses`. */
export type HandlerResult<R> = [keyof R & SuccessStatus] extends [never]
  ? unknown
  : Checked<R, Accepted<R[keyof R & Exclude<SuccessStatus, Bodiless>]> | Nothing<keyof R & Bodiless>>;

type Bodiless = 204 | 205;
// biome-ignore lint/suspicious/noConfusingVoidType: it is what a function with no `return` gives.
type Nothing<Status> = Status extends Bodiless ? undefined | void : never;

type Checked<R, Success> =
  | Success
  | JsonResponse<Success, Exclude<SuccessStatus, keyof R> | undefined>
  | { [Status in keyof R]: JsonResponse<Accepted<R[Status]>, Status> }[keyof R]
  | JsonResponse<unknown, Exclude<OtherStatus, keyof R>>
  | (HttpResponse & { readonly "~json"?: undefined })
  | Response;

/** What one entry of `responses` takes from a handler. */
type Accepted<Entry> = Entry extends Schema
  ? Frozen<SchemaInput<Entry>>
  : Entry extends { readonly mediaType: infer Type extends string }
    ? Type extends `${string}json${"" | `;${string}`}`
      ? Described<Entry>
      : string | Uint8Array | Blob | Upload | AsyncIterable<string | Uint8Array>
    : Described<Entry>;

type Described<Entry> = Entry extends { readonly schema: infer S extends Schema } ? Frozen<SchemaInput<S>> : unknown;

/** A result is inferred as a constant, so that `"poem"` is not widened to `string`. That makes its arrays read-only. */
type Frozen<T> = T extends string | number | boolean | bigint | Date | Uint8Array | ((...args: never[]) => unknown)
  ? T
  : T extends readonly (infer Item)[]
    ? Item[] extends T
      ? // Mapping over an array is not put off until it is needed, and so never ends for a type such as JSON.
        readonly Frozen<Item>[]
      : { readonly [Key in keyof T]: Frozen<T[Key]> }
    : T extends object
      ? { readonly [Key in keyof T]: Frozen<T[Key]> }
      : T;
