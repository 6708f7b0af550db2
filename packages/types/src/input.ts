import type { AppInfo } from "./app.ts";
import type { Description } from "./description.ts";
import type { MaybePromise } from "./maybe-promise.ts";
import type { HttpRequest } from "./request.ts";
import type { Binding, RouteInfo } from "./route.ts";

/**
 * When an input is read: security schemes first, with whatever reaches one, then parameters and the body, then the
 * rest in the order declared.
 */
export type InputPhase = "security" | "parameter" | "dependency";

/**
 * Something that a handler, dependency, permission, job or directive needs.
 *
 * An input is immutable and is read once per request, however many ask for it. A `"parameter"` takes its name from
 * its key, so it is read once per key.
 */
export interface Input<Value = unknown, Wire = never> {
  readonly phase: InputPhase;
  /** What error messages call it. The default is its key. */
  readonly name?: string;
  /** True if its reader never touches `scope.request`, so that app scope, jobs and directives may declare it. */
  readonly standalone?: boolean;
  /** The inputs whose values its reader is given. */
  children?(site: InputSite): Inputs;
  describe?(site: InputSite): Description;
  /** Called at start, once per route, when `site.route.inputs` is complete. Throw to stop the start. */
  plan(site: InputSite): InputReader<Value>;
  /** Never set: it carries the type of what a caller sends, a union of `WirePart`s. */
  readonly "~wire"?: Wire;
}

export type AnyInput = Input<unknown, unknown>;
export type Inputs = Readonly<Record<string, AnyInput>>;
export type InputReader<Value> = (scope: Scope, children: Readonly<Record<string, unknown>>) => MaybePromise<Value>;

/** Where an input is declared. */
export interface InputSite {
  readonly key: string;
  /** The names of the inputs that led here, outermost first. */
  readonly chain: readonly string[];
  /** Absent outside a request. */
  readonly route: RouteInfo | undefined;
  /** The app that declared it. Absent in a container that has no app. */
  readonly app: AppInfo | undefined;
  /** What that app's levels provide here. The first binding for a target wins. */
  readonly bindings: readonly Binding[];
}

/** One request, job or directive, as an input's reader sees it. */
export interface Scope {
  /** Throws outside a request. */
  readonly request: HttpRequest;
  /** Adds a step that runs before the response leaves, on success only, last added first. Its error is the answer. */
  onCommit(step: () => unknown): void;
  /** Adds a step that runs once when all is over, last added first. It is told the error, if there was one. */
  onDispose(step: (error: unknown) => unknown): void;
}

/** The value that an input gives. */
export type InputValue<I> = I extends Input<infer Value, unknown> ? Value : never;

/** The values that a set of inputs gives, by key. */
export type InputValues<I> = { -readonly [Key in keyof I]: InputValue<I[Key]> };

/** One thing that a caller sends. It may be left out if `Sent` includes `undefined`. */
export interface WirePart<Place extends WirePlace, Sent, Alias = undefined, Key = undefined> {
  readonly in: Place;
  readonly sent: Sent;
  readonly alias: Alias;
  /** The key under which it was declared, filled in by `WireOf`. */
  readonly key: Key;
}

/** An `"encoding"` part lists the ways in which the body may be written: `"json"`, `"urlencoded"` or `"multipart"`. */
export type WirePlace = "query" | "header" | "cookie" | "path" | "body" | "field" | "file" | "encoding";

/** All that a caller sends for a set of inputs. An input with children has this as its `Wire`. */
export type WireOf<I> = {
  [Key in keyof I]: I[Key] extends Input<unknown, infer Wire> ? Keyed<Wire, Key> : never;
}[keyof I];

type Keyed<Wire, Key> =
  Wire extends WirePart<infer Place, infer Sent, infer Alias>
    ? WirePart<Place, Sent, Alias, Key>
    : Exclude<Wire, undefined>;
