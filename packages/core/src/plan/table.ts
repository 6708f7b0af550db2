import { createRouter, parsePath } from "@iolite/routing";
import { HttpError, type MaybePromise } from "@iolite/types";
import { guarded, type Stage, withMiddleware } from "../pipeline/middleware.ts";
import type { AppRequest } from "../request/request.ts";
import { redirect } from "../response/makers.ts";
import type { Reply } from "../response/reply.ts";
import { settle } from "../response/settle.ts";
import { type Tree, WEBSOCKET } from "./flatten.ts";
import { errorsAt, layersAt, type Place } from "./place.ts";
import type { RoutePlan } from "./route-plan.ts";

interface Match {
  readonly value: RoutePlan;
  readonly params: Readonly<Record<string, unknown>>;
}

/** Finds a request's route, and gives the answers that need none: 404, 405, OPTIONS and the trailing slash. */
export class RouteTable {
  readonly root: Place;
  readonly hasWebSockets: boolean;
  readonly #routes = createRouter<RoutePlan>();
  readonly #prefixes = createRouter<Place>();

  constructor(plans: readonly RoutePlan[], tree: Tree) {
    this.root = tree.root;
    this.hasWebSockets = plans.some(({ info }) => info.kind === "websocket");
    for (const value of plans) {
      const { node, methods, path, label } = value.leaf;
      const prefix = node.kind === "mount";
      this.#routes.add({ methods: prefix ? "any" : methods, path, host: value.place.host, prefix, label, value });
    }
    for (const [index, value] of tree.prefixes.entries()) {
      // Prefixes may overlap, and a made-up method for each keeps the router from calling one unreachable.
      const path = parsePath(value.prefix, value.transformers);
      this.#prefixes.add({ methods: [`${index}`], path, host: value.host, prefix: true, label: value.prefix, value });
    }
  }

  /** Takes a request all the way to its reply, and never throws. */
  answer(request: AppRequest): MaybePromise<Reply> {
    const { method, path } = request;
    const host = this.#routes.hasHosts || this.#prefixes.hasHosts ? request.uncheckedHost : "";
    let match: Match | undefined;
    try {
      if (request.exchange.canUpgrade) match = this.#routes.match(WEBSOCKET, path, host);
      match ??= method === "HEAD" ? this.#matchHead(path, host) : this.#routes.match(method, path, host);
      if (!match) return this.#answerUnmatched(request, host);
    } catch (error) {
      return answerAt(this.root, request, fail(error));
    }
    return enter(request, match).run(request);
  }

  #matchHead(path: string, host: string): Match | undefined {
    const match = this.#routes.match("HEAD", path, host);
    return match?.value.info.kind === "http" ? match : (this.#routes.match("GET", path, host) ?? match);
  }

  #answerUnmatched(request: AppRequest, host: string): MaybePromise<Reply> {
    const { path } = request;
    const { rootPath } = this.root.app;
    if (!path.startsWith("/")) throw new HttpError(400, "The request's target is not a path.");
    const matches = this.#routes.matchAll(path, host);
    if (matches[0]) return answerWrongMethod(request, matches[0], matches);

    // Not every proxy takes the root path off, and in development there is none.
    if (rootPath && !request.hadRootPath && `${path}/`.startsWith(`${rootPath}/`)) {
      request.path = path.slice(rootPath.length) || "/";
      request.hadRootPath = true;
      return this.answer(request);
    }

    const respelt = path.endsWith("/") ? path.slice(0, -1) : `${path}/`;
    // A browser would take a location that begins with two slashes for another host.
    const [other] = /^\/(?![/\\])/.test(respelt) ? this.#routes.matchAll(respelt, host) : [];
    if (other) {
      const response = redirect(rootPath + respelt + request.search, { status: 308 });
      return answerAt(enter(request, other).place, request, () => settle(response, request, 308));
    }

    const depth = ({ value }: { value: Place }) => value.prefix.split("/").length;
    const [longest] = this.#prefixes.matchAll(path, host).sort((a, b) => depth(b) - depth(a));
    if (longest) request.params = longest.params;
    return answerAt(longest?.value ?? this.root, request, fail(new HttpError(404)));
  }
}

function enter(request: AppRequest, { value, params }: Match): RoutePlan {
  request.params = params;
  request.place = value.place;
  request.route = value.info;
  return value;
}

function answerWrongMethod(request: AppRequest, first: Match, matches: readonly Match[]): MaybePromise<Reply> {
  const serving = (method: string | null) => matches.find(({ value }) => value.leaf.methods.includes(method ?? ""));
  const methods = new Set(matches.flatMap(({ value }) => value.info.methods));
  if (methods.has("GET")) methods.add("HEAD");
  const allow = [...methods.add("OPTIONS")].join(", ");

  if (request.method === "OPTIONS") {
    request.isAutomaticOptions = true;
    // A preflight goes through the middleware of the route that it asks about, where that route's CORS rules are.
    const { place } = enter(request, serving(request.headers.get("access-control-request-method")) ?? first);
    return answerAt(place, request, () =>
      settle(request.createResponse(null, { status: 204, headers: { allow } }), request, 204),
    );
  }
  const socket = request.method === "GET" || request.method === "HEAD" ? serving(WEBSOCKET) : undefined;
  const error = socket
    ? new HttpError(426, "This path takes a WebSocket connection.", { headers: { upgrade: "websocket" } })
    : new HttpError(405, undefined, { headers: { allow } });
  return answerAt(enter(request, socket ?? first).place, request, fail(error));
}

/** Gives an answer of our own through the middleware and error handlers of a place. */
function answerAt(place: Place, request: AppRequest, work: Stage): MaybePromise<Reply> {
  request.place = place;
  return withMiddleware(layersAt(place), () => guarded(request, errorsAt(place, place.app), work))(request);
}

function fail(error: unknown): Stage {
  return () => {
    throw error;
  };
}
