import type { HttpRequest, Middleware, Next, RouteInfo, RouteSite } from "@iolite/types";

type Enforce<Policy> = (policy: Policy, request: HttpRequest, next: Next) => ReturnType<Middleware>;

/**
 * A kind of middleware that an inner level can override. Where several cover a route, the nearest one's policy is
 * enforced once, in the place of the outermost, so that it also covers the middleware between them.
 */
export class Overridable<Policy> {
  readonly #byRoute = new WeakMap<RouteInfo, Policy>();
  readonly #key = Symbol("policy");
  readonly #enforce: Enforce<Policy>;
  readonly #combine: (outer: Policy, inner: Policy) => Policy;

  constructor(enforce: Enforce<Policy>, combine = (_outer: Policy, inner: Policy) => inner) {
    this.#enforce = enforce;
    this.#combine = combine;
  }

  middleware(own: Policy): Middleware {
    const middleware: Middleware = (request, next) => {
      if (request.state[this.#key] !== undefined) return next();
      const policy = this.at(request.route) ?? own;
      request.state[this.#key] = policy;
      return this.#enforce(policy, request, next);
    };
    // Levels are planned from the outside in.
    const plan = ({ route }: RouteSite) => {
      const outer = this.at(route);
      this.#byRoute.set(route, outer === undefined ? own : this.#combine(outer, own));
    };
    return Object.assign(middleware, { plan });
  }

  /** The policy that was planned for a route. */
  at(route: RouteInfo | undefined): Policy | undefined {
    return route && this.#byRoute.get(route);
  }

  /** The policy that is being enforced on a request. */
  of(request: HttpRequest): Policy | undefined {
    // Only `middleware` writes under this key.
    return request.state[this.#key] as Policy | undefined;
  }
}
