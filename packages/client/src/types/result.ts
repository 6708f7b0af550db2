import type { Schema, SchemaOutput } from "@iolite/types";
import type { Endpoint, RouteShape } from "./endpoints.ts";
import type { AfterJson, Jsonified } from "./json.ts";

/** What a call gives. With no arguments, it is the result of a call that is not typed. */
export interface Result<Status = number, Data = unknown, Ok = boolean> {
  readonly status: Status;
  /** True for a status from 200 to 299. */
  readonly ok: Ok;
  /** The body by its media type: a JSON value, text, bytes or a stream of events; `undefined` if there is none. */
  readonly data: Data;
  readonly headers: Headers;
  /** Its body has been read, unless it is a stream of events. */
  readonly response: Response;
}

type Bodiless = 204 | 205;
type Success = 200 | 201 | 202 | 203 | 206 | 207 | 208 | 226 | Bodiless;

// `number` would not do for the statuses that a route leaves unsaid: no comparison could narrow it away.
// biome-ignore format: a table reads better than a column.
type Failure =
  | 0 | 300 | 301 | 302 | 303 | 304 | 307 | 308
  | 400 | 401 | 402 | 403 | 404 | 405 | 406 | 407 | 408 | 409 | 410 | 411 | 412 | 413 | 414 | 415 | 416 | 417 | 418
  | 421 | 422 | 423 | 424 | 425 | 426 | 428 | 429 | 431 | 451 | 499
  | 500 | 501 | 502 | 503 | 504 | 505 | 506 | 507 | 508 | 510 | 511;

/** The results of an endpoint: one for each status that it declares or returns, and then those that it does not. */
export type Results<E> = E extends Endpoint ? Complete<Answers<E["route"], E["route"]["responses"]>> : never;

/** The results of a HEAD request, which have no body. */
export type HeadResults = Result<Success, undefined, true> | Result<Failure, undefined, false>;

interface Answer<Status = unknown, Data = unknown> {
  readonly status: Status;
  readonly data: Data;
}

// A handler can choose another 2xx as it runs, and the server holds that to the same schema.
type Complete<A extends Answer> =
  | Merged<A, A["status"]>
  | Unsaid<Exclude<Success, A["status"] | Bodiless>, DataAt<A, Success>, true>
  | Unsaid<Exclude<Failure, A["status"]>, unknown, false>;

type Merged<A extends Answer, Status> = Status extends unknown
  ? Result<Status, DataAt<A, Status>, Status extends Success ? true : false>
  : never;

type Unsaid<Status, Data, Ok> = [Status] extends [never]
  ? never
  : [Data] extends [never]
    ? never
    : Result<Status, Data, Ok>;

type DataAt<A extends Answer, Status> = A extends { readonly status: Status } ? A["data"] : never;

type Answers<Route extends RouteShape, R, Typed extends keyof R = TypedStatus<R>> =
  | { [Status in keyof R]: Declared<Status, R[Status]> }[keyof R]
  | Exclude<
      [Typed & Success] extends [never]
        ? Returned<Awaited<Route["result"]>, Route, OwnStatus<Route["status"], keyof R & Success>>
        : Refusals<Route["result"]>,
      { readonly status: Typed }
    >;

type TypedStatus<R> = {
  [Status in keyof R]: R[Status] extends Schema | { readonly schema: Schema } | { readonly mediaType: string }
    ? Status
    : never;
}[keyof R];

type Declared<Status, Entry> = Status extends Bodiless | 304
  ? Answer<Status, undefined>
  : Entry extends Schema
    ? Answer<Status, Jsonified<SchemaOutput<Entry>>>
    : Entry extends { readonly mediaType: infer Type extends string }
      ? Answer<Status, Decoded<Type extends `${infer Essence};${string}` ? Essence : Type, Entry>>
      : Entry extends { readonly schema: Schema }
        ? Answer<Status, Described<Entry>>
        : // A success with only a description takes its type from the handler.
          Answer<Status, Status extends Success ? never : unknown>;

type Described<Entry> = Entry extends { readonly schema: infer S extends Schema }
  ? Jsonified<SchemaOutput<S>>
  : unknown;

/** It follows `readData`. */
type Decoded<Type, Entry> = string extends Type
  ? unknown
  : Type extends `${string}${"/" | "+"}json`
    ? Described<Entry>
    : Type extends "text/event-stream"
      ? ReadableStream<Uint8Array>
      : Type extends `text/${string}` | `${string}${"/" | "+"}${"xml" | "yaml"}`
        ? string
        : Uint8Array;

/** The route's `status`, else its one declared 2xx, else `undefined`. */
type OwnStatus<Given, Listed> = Given extends number ? Given : [Sole<Listed>] extends [never] ? undefined : Listed;

type DefaultStatus<Route extends RouteShape, Own> = Own extends number
  ? Own
  : [Route["method"]] extends ["POST"]
    ? 201
    : 200;

type Sole<T, All = T> = T extends unknown ? ([All] extends [T] ? T : never) : never;

interface JsonResponse<Value, Status> {
  readonly "~json": { readonly value: Value; readonly status: Status };
}

/** A web `Response`, or what `text()`, `stream()` and their like make. Its type tells neither status nor content. */
interface OpaqueResponse {
  readonly status: number;
  readonly headers: { get(name: string): unknown };
  readonly body: unknown;
}

type Returned<Value, Route extends RouteShape, Own> = unknown extends Value
  ? Each<Success, unknown>
  : Value extends JsonResponse<infer Content, infer Status>
    ? Each<Status extends number ? Status : DefaultStatus<Route, Own>, AfterJson<Content, true>>
    : Value extends OpaqueResponse
      ? Each<Success, unknown>
      : Value extends void
        ? Each<Own extends number ? Own : 204, undefined>
        : Each<
            DefaultStatus<Route, Own>,
            Value extends string ? string : Value extends Uint8Array ? Uint8Array : AfterJson<Value, true>
          >;

/** Beside a success schema, a handler can still answer `json(value, { status: 409 })`. */
type Refusals<Value> =
  Value extends JsonResponse<infer Content, infer Status extends Failure>
    ? Each<Status, AfterJson<Content, true>>
    : never;

/** A status that is only known to be a number may be any success. */
type Each<Status, Data> = number extends Status
  ? Each<Success, Data>
  : Status extends unknown
    ? Answer<Status, Status extends Bodiless ? undefined : Data>
    : never;
