import { type HttpRequest, type Input, IoliteError, type MaybePromise, type RouteInfo } from "@iolite/types";

/** The error for a value whose middleware is not there. */
export function missingMiddleware(name: string, provider: string, route: RouteInfo | undefined): IoliteError {
  const problem = `${route?.label ?? "Something outside a route"} needs ${name}, which no middleware before it provides.`;
  return new IoliteError("IOLITE_MIDDLEWARE_MISSING", problem, {
    hint: `Add ${provider} to the middleware of the route, an include or the app.`,
    route: route?.label,
  });
}

/** An input whose value comes from a middleware. On a route that the middleware does not cover, it stops the start. */
export function providedInput<Value>(
  name: string,
  provider: string,
  isCovered: (route: RouteInfo) => boolean,
  read: (request: HttpRequest) => MaybePromise<Value>,
): Input<Value> {
  return Object.freeze<Input<Value>>({
    phase: "dependency",
    name,
    plan({ route }) {
      if (!route || !isCovered(route)) throw missingMiddleware(name, provider, route);
      return ({ request }) => read(request);
    },
  });
}
