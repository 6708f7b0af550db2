import type { Result } from "@iolite/client";
import { IoliteError } from "@iolite/types";

/** The app gave an ordinary response where a WebSocket or a stream of events was asked for. */
export class ConnectionRefused extends IoliteError {
  readonly status: number;
  readonly data: unknown;
  readonly headers: Headers;

  constructor(wanted: string, path: string, { status, data, headers }: Result) {
    super("IOLITE_TEST_CONNECTION_REFUSED", `${path} answered with a ${status}, and not with ${wanted}.`, {
      hint: "This error's status, data and headers tell why.",
    });
    this.status = status;
    this.data = data;
    this.headers = headers;
  }
}
