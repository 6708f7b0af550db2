import type { AppInfo } from "./app.ts";
import type { Description } from "./description.ts";
import type { Inputs, InputValues } from "./input.ts";
import type { MaybePromise } from "./maybe-promise.ts";
import type { HttpRequest } from "./request.ts";
import type { HttpResponse } from "./response.ts";
import type { RouteInfo } from "./route.ts";

/** A route at start, as a permission, middleware or interceptor sees it. */
export interface RouteSite {
  readonly route: RouteInfo;
  /** The app that declared the layer, which for a child app's route may be the parent. */
  readonly app: AppInfo;
  /** Adds inputs to the route, and gives the function that reads them. Values are shared with the handler. */
  prepare<I extends Inputs>(inputs: I): (request: HttpRequest) => MaybePromise<InputValues<I>>;
  /** Describes inputs with all their children. */
  describe(inputs: Inputs): Description;
}

export type Next = () => MaybePromise<HttpResponse>;

interface Layer {
  /** Called at start for each route that the layer covers. Throw to stop the start. */
  plan?(site: RouteSite): void;
  describe?(site: RouteSite): Description;
}

/** Wraps everything after matching. `next()` never throws: errors come back rendered. */
export interface Middleware extends Layer {
  (request: HttpRequest, next: Next): MaybePromise<HttpResponse | Response>;
  /** Checked after the permissions of every level: the place for a check that has to read the body. */
  readonly permission?: Permission;
}

/** Wraps the handler alone. `next()` gives its checked and encoded response, or throws. */
export interface Interceptor extends Layer {
  (inputs: Readonly<Record<string, unknown>>, request: HttpRequest, next: Next): MaybePromise<HttpResponse | Response>;
}

/** Why a permission said no. A 401 means that logging in would help, and is given a `WWW-Authenticate` header. */
export interface Refusal {
  readonly status: 401 | 403;
  readonly message?: string;
}

/** Only `true` grants. Any other answer that is no `Refusal` is a plain 403. */
export type PermissionCheck = (request: HttpRequest) => MaybePromise<boolean | Refusal>;

export interface Permission {
  readonly name: string;
  /** Called at start for each route that the permission covers. */
  plan(site: RouteSite): PermissionCheck;
  /** The default is a 403, and the description of the inputs that `plan` prepared. */
  describe?(site: RouteSite): Description;
}
