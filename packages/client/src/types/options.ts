import type { WireOf } from "@iolite/types";
import type { Endpoint } from "./endpoints.ts";
import type { Sendable } from "./json.ts";
import type { KindOf, NameOf, Placeholders } from "./path.ts";

/** Headers by name. A value is written as text, and `undefined` takes a default away. */
export type CallHeaders = Readonly<Record<string, unknown>> | Headers;

/** What is handed on to `fetch`, such as `credentials` and `redirect`. */
export type FetchInit = Omit<RequestInit, "method" | "headers" | "body" | "signal">;

/** What every call takes, whatever its route. */
export interface CommonOptions {
  /** How `body` is written. The default is JSON, or multipart where there are `files`. */
  readonly encoding?: "json" | "urlencoded" | "multipart";
  readonly signal?: AbortSignal;
  readonly init?: FetchInit;
}

/** The options of a call that is not checked against a route. */
export interface UntypedOptions extends CommonOptions {
  readonly params?: Readonly<Record<string, unknown>>;
  readonly query?: Readonly<Record<string, unknown>> | URLSearchParams;
  readonly headers?: CallHeaders;
  readonly cookies?: Readonly<Record<string, unknown>>;
  readonly body?: unknown;
  readonly files?: Readonly<Record<string, Blob | readonly Blob[] | undefined>>;
}

/** A call's arguments after its path. The options may be left out if nothing in them is required. */
export type Arguments<E> = E extends Endpoint
  ? Empty extends Options<E>
    ? [options?: Options<E>]
    : [options: Options<E>]
  : never;

/** The options of a call to one endpoint. */
export type Options<E extends Endpoint> = Sections<
  Placeholders<E["source"]>,
  E["route"]["transformers"],
  Extract<WireOf<E["route"]["inputs"]>, Part>
>;

type Empty = Record<never, never>;

interface Part<Place = string> {
  readonly in: Place;
  readonly sent: unknown;
  readonly alias: unknown;
  readonly key: unknown;
}

type Sections<Inside extends string, Custom, Wire extends Part> = CommonOptions &
  Ambient<Extract<Wire, Part<"header">>, Extract<Wire, Part<"cookie">>> &
  Params<Inside, Custom, Extract<Wire, Part<"path">>> &
  Section<"query", Extract<Wire, Part<"query">>> &
  Section<"files", Extract<Wire, Part<"file">>> &
  Body<Extract<Wire, Part<"body">>, Extract<Wire, Part<"field">>> &
  Encoding<Extract<Wire, Part<"encoding">>["sent"], Wire>;

/** A route that takes only forms has to be told which, unless a file that it requires makes the call multipart. */
type Encoding<Accepted, Wire extends Part> = [Accepted] extends [never]
  ? unknown
  : "json" extends Accepted
    ? unknown
    : [Extract<Wire, Part<"file">>] extends [never]
      ? { readonly encoding: Accepted }
      : [RequiredOf<Extract<Wire, Part<"file">>>] extends [never]
        ? { readonly encoding: Accepted | "multipart" }
        : unknown;

/** These are never required of a call, since the client's defaults or a browser may supply them. */
interface Ambient<Header extends Part, Cookie extends Part> {
  readonly headers?:
    | ({ readonly [P in Header as HeaderName<P>]?: SentAs<P> } & Readonly<Record<string, unknown>>)
    | Headers;
  readonly cookies?: { readonly [P in Cookie as Name<P>]?: SentAs<P> } & Readonly<Record<string, unknown>>;
}

type Params<Inside extends string, Custom, Refined extends Part> = [Inside] extends [never]
  ? { readonly params?: undefined }
  : {
      readonly params: {
        readonly [Each in Inside as NameOf<Each>]: Each extends `${string}:${infer Kind}`
          ? KindOf<Kind, Custom>
          : Scalar<SentUnder<Refined, Each>>;
      };
    };

type SentUnder<P extends Part, Wanted> = P extends unknown ? (Name<P> extends Wanted ? P["sent"] : never) : never;

/** A plain `{name}` is text, unless a `param()` says what kind. */
type Scalar<Sent, Fit = Extract<Sent, string | number | boolean | bigint | Date>> = [Fit] extends [never]
  ? string
  : Sendable<Fit>;

type Body<Whole extends Part, Fields extends Part> = [Whole] extends [never]
  ? Section<"body", Fields>
  : undefined extends Whole["sent"]
    ? { readonly body?: Sendable<Whole["sent"]> }
    : { readonly body: Sendable<Whole["sent"]> };

type Section<Key extends string, P extends Part, Needed extends Part = RequiredOf<P>> = [P] extends [never]
  ? { readonly [K in Key]?: undefined }
  : [Needed] extends [never]
    ? { readonly [K in Key]?: Entries<P, never> }
    : { readonly [K in Key]: Entries<P, Needed> };

type Entries<P extends Part, Needed extends Part> = { readonly [Each in P as Name<Each>]?: SentAs<Each> } & {
  readonly [Each in Needed as Name<Each>]: SentAs<Each>;
};

type RequiredOf<P extends Part> = P extends unknown ? (undefined extends P["sent"] ? never : P) : never;

/** Where any text will do, `null` has no spelling of its own, and would arrive as a string. */
type SentAs<P extends Part> = P["in"] extends "file"
  ? P["sent"]
  : [P["in"], string] extends ["query" | "header" | "cookie", P["sent"]]
    ? Sendable<Exclude<P["sent"], null>>
    : Sendable<P["sent"]>;

type Name<P extends Part> = (P["alias"] extends string ? P["alias"] : P["key"]) & string;

type HeaderName<P extends Part> = P["alias"] extends string ? P["alias"] : Hyphenated<P["key"] & string>;

/** The server's rule for a header with no alias: `userAgent` is `user-agent`, and `xAPIKey` is `x-api-key`. */
type Hyphenated<Key, Last = "other", Done extends string = ""> = Key extends `${infer Char}${infer Rest}`
  ? Hyphenated<
      Rest,
      CaseOf<Char>,
      `${Done}${Char extends "_" ? "-" : `${Break<Last, CaseOf<Char>, Rest>}${Lowercase<Char>}`}`
    >
  : Done;

type Break<Last, Own, Rest> = [Last, Own, Rest extends `${infer Next}${string}` ? CaseOf<Next> : "other"] extends
  | ["lower" | "digit", "upper", unknown]
  | ["upper", "upper", "lower"]
  ? "-"
  : "";

type CaseOf<Char extends string> = Char extends `${number}`
  ? "digit"
  : Char extends Lowercase<Char>
    ? Char extends Uppercase<Char>
      ? "other"
      : "lower"
    : "upper";
