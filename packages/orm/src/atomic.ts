import { assertKnownOptions, type HttpResponse, type Interceptor } from "@iolite/types";
import type { BeginOptions } from "./connection/session.ts";
import type { AnyRegistry, OnDatabase } from "./registry/registry.ts";

/** Carries a response out of its transaction, which only a throw rolls back. */
class Refusal {
  readonly response: HttpResponse;

  constructor(response: HttpResponse) {
    this.response = response;
  }
}

/**
 * Runs a route's handler in a transaction. It commits before the response leaves, and rolls back on a throw or a status
 * from 400 up. The body has been read by then, so a slow upload holds no connection.
 */
export function atomic(db: Pick<AnyRegistry, "database">, options: BeginOptions & OnDatabase = {}): Interceptor {
  assertKnownOptions(options, ["isolation", "database"], "atomic()");
  const database = db.database(options.database);
  return async (_inputs, _request, next) => {
    try {
      return await database.transaction(
        async () => {
          const response = await next();
          if (response.status >= 400) throw new Refusal(response);
          return response;
        },
        { isolation: options.isolation },
      );
    } catch (error) {
      if (error instanceof Refusal) return error.response;
      throw error;
    }
  };
}
