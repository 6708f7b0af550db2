import type { Duration } from "./duration.ts";

/** Headers as users write them. A list sends one line for each value. */
export type HeaderValues = Readonly<Record<string, string | readonly string[]>> | Iterable<readonly [string, string]>;

/** A response's headers. What a value cannot hold, such as a line break, is percent-encoded. */
export interface ResponseHeaders extends Iterable<[name: string, value: string]> {
  get(name: string): string | null;
  has(name: string): boolean;
  set(name: string, value: string): void;
  append(name: string, value: string): void;
  delete(name: string): void;
  getSetCookie(): string[];
}

export type ResponseBody = string | Uint8Array | AsyncIterable<string | Uint8Array> | null;

/** Work for after the response has left. */
export type BackgroundTask = () => unknown;

export interface ResponseOptions {
  readonly status?: number;
  readonly headers?: HeaderValues;
  /** Runs whenever this response is sent, whatever its status. */
  readonly background?: BackgroundTask | readonly BackgroundTask[];
}

/** A response on its way out. */
export interface HttpResponse {
  status: number;
  readonly headers: ResponseHeaders;
  /** Encoded by the time that `next()` gives it. `Content-Length` is added last, so a body may be replaced. */
  body: ResponseBody;
  /** What was thrown, if this response renders an error. */
  readonly error: unknown;
}

export interface CookieOptions {
  /** The default is `/`. */
  readonly path?: string;
  readonly domain?: string;
  /** Seconds, or a string such as `"7d"`. */
  readonly maxAge?: Duration;
  readonly expires?: Date;
  /** The default is true. */
  readonly httpOnly?: boolean;
  /** The default is true for a request over HTTPS. */
  readonly secure?: boolean;
  /** The default is `"lax"`. */
  readonly sameSite?: "strict" | "lax" | "none";
  readonly partitioned?: boolean;
}

/** What to add to the response before there is one. Headers and cookies reach an error response too. */
export interface ResponseDraft {
  /** Replaces the route's status for a handler's plain value, and for a response that names none. */
  status: number | undefined;
  readonly headers: ResponseHeaders;
  setCookie(name: string, value: string, options?: CookieOptions): void;
  deleteCookie(name: string, options?: CookieOptions): void;
}
