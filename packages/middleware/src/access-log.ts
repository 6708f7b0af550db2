import { andThen, type HttpRequest, type HttpResponse, type Logger, type Middleware } from "@iolite/types";
import { callback, checkOptions, withMethods } from "./options.ts";
import { requestIdOf } from "./request-id.ts";

export interface AccessLogOptions {
  /** The default is the app's. */
  readonly logger?: Pick<Logger, "info">;
  /** Requests to leave out, such as health checks. */
  readonly skip?: (request: HttpRequest, response: HttpResponse) => boolean;
  /** More fields for a request's line, such as its user's id. */
  readonly fields?: (request: HttpRequest, response: HttpResponse) => object;
}

/** Logs one line for each request, when its response begins. The query, which may hold secrets, is left out. */
export function accessLog(options: AccessLogOptions = {}): Middleware {
  checkOptions("accessLog()", options, { logger: withMethods("a logger", "info"), skip: callback, fields: callback });
  const { logger, skip, fields } = options;

  function write(request: HttpRequest, response: HttpResponse, start: number): void {
    if (skip?.(request, response)) return;
    const { method, path, route, client, app } = request;
    const requestId = requestIdOf(request);
    const line = {
      method,
      path,
      ...(route && { route: route.template }),
      status: response.status,
      durationMs: Math.round((performance.now() - start) * 100) / 100,
      ...(client.host && { client: client.host }),
      ...(requestId && { requestId }),
      ...fields?.(request, response),
    };
    (logger ?? app.logger).info(line, "Request");
  }

  return (request, next) => {
    const start = performance.now();
    return andThen(next(), (response) => {
      try {
        write(request, response, start);
      } catch (err) {
        // The handler's work is committed, so its caller must not be told that it failed.
        request.app.logger.error({ err, method: request.method, path: request.path }, "Access log failed");
      }
      return response;
    });
  };
}
