import { redirect } from "@iolite/core";
import type { AppInfo, HttpRequest, HttpResponse, Middleware, RouteInfo, RouteSite } from "@iolite/types";
import { planRights, type RightsReader } from "../access/rights.ts";
import { sessionFor, sessionsFor, staffOf } from "../access/session.ts";
import type { AdminSiteOptions } from "../options.ts";
import { errorPage } from "../pages/error-page.ts";
import { type PATHS, withQuery } from "./paths.ts";
import { planSite, type Site } from "./site.ts";
import type { Arrival, Visit } from "./visit.ts";

/** One place where the admin is mounted, as the start found it. */
interface Mount {
  readonly site: Site;
  readonly sessions: Middleware;
  /** The number of segments before the admin's own. */
  readonly depth: number;
}

/** The middleware around the admin's routes, and what it finds out for their handlers. */
export class Gateway {
  readonly #options: AdminSiteOptions;
  /** A request that matches no route finds its mount by its app. */
  readonly #mounts = new WeakMap<RouteInfo | AppInfo, Mount>();
  readonly #rights = new WeakMap<RouteInfo, RightsReader>();
  readonly #visits = new WeakMap<HttpRequest, Visit>();

  constructor(options: AdminSiteOptions) {
    this.#options = options;
  }

  /** Keeps the session, and shows every error as one of the admin's pages, whatever the app's handlers made of it. */
  readonly entrance: Middleware = Object.assign<Middleware, object>(
    (request, next) =>
      this.#mountOf(request).sessions(request, async () => {
        const response = await next();
        if (response.error === undefined) return response;
        const page = this.errorPage(response.error, request);
        for (const [name, value] of page.headers) response.headers.set(name, value);
        return Object.assign(response, { status: page.status, body: page.body });
      }),
    { plan: (site: RouteSite) => this.#plan(site) },
  );

  /** Sends all but staff to the login page, before any upload is read. */
  readonly staffOnly: Middleware = Object.assign<Middleware, object>(
    async (request, next) => {
      const arrival = this.arrival(request);
      const session = await sessionFor(arrival);
      const user = await staffOf(arrival, session);
      const readRights = request.route && this.#rights.get(request.route);
      if (!user || !readRights) {
        const { pathname, search } = request.url;
        const query = pathname === (arrival.base || "/") ? [] : [["next", pathname + search] as const];
        return redirect(withQuery(`${arrival.base}/login`, query), { status: 303 });
      }
      request.user = user;
      this.#visits.set(request, { ...arrival, user, session, ...(await readRights(request)) });
      return next();
    },
    { plan: (site: RouteSite) => this.#rights.set(site.route, planRights(this.#mountOf(site).site, site)) },
  );

  arrival(request: HttpRequest): Arrival {
    const { site, depth } = this.#mountOf(request);
    return { request, site, base: request.app.rootPath + request.path.split("/", depth + 1).join("/") };
  }

  visit(request: HttpRequest): Visit {
    // Only handlers behind `staffOnly` ask.
    return this.#visits.get(request) as Visit;
  }

  errorPage(error: unknown, request: HttpRequest): HttpResponse {
    return errorPage(this.#visits.get(request) ?? this.arrival(request), error);
  }

  #mountOf({ route, app }: Pick<HttpRequest, "route" | "app">): Mount {
    // `#plan` has seen every route of the admin, and its app.
    return ((route && this.#mounts.get(route)) ?? this.#mounts.get(app)) as Mount;
  }

  /** The index comes first, so each start reads the settings anew, and its path is the prefix of those that follow. */
  #plan(planned: RouteSite): void {
    const { route, app } = planned;
    if (route.levels.at(-1)?.name === ("index" satisfies keyof typeof PATHS)) {
      const site = planSite(this.#options);
      const depth = route.template.split("/").filter(Boolean).length;
      this.#mounts.set(app, { site, depth, sessions: sessionsFor(this.#options, site.name, app) });
    }
    const mount = this.#mountOf(planned);
    this.#mounts.set(route, mount);
    mount.sessions.plan?.(planned);
  }
}
