import { Readable } from "node:stream";
import type { App, FetchOptions } from "@iolite/core";

/** One request, with its body in hand so that a redirect can send it again. */
export interface Hop {
  readonly url: URL;
  readonly method: string;
  readonly headers: Headers;
  readonly body: Uint8Array<ArrayBuffer> | undefined;
  readonly signal: AbortSignal;
}

/** Takes a request to the app, whatever host it names. It keeps no cookie and follows no redirect. */
export interface Transport {
  send(hop: Hop): Promise<Response>;
  close(): Promise<void>;
}

export function processTransport(app: App, options: FetchOptions): Transport {
  return {
    send: ({ url, ...init }) =>
      new Promise((resolve, reject) => {
        // The app is told of an abort, but answers in its own time; `fetch` rejects at once.
        init.signal.addEventListener("abort", () => reject(init.signal.reason), { once: true });
        app.fetch(new Request(url, init), options).then(resolve, reject);
      }),
    close: async () => {},
  };
}

export async function socketTransport(origin: string): Promise<Transport> {
  const { Pool } = await import("undici");
  const pool = new Pool(origin);
  return {
    // Undici's `fetch` would add headers and overwrite `Host`, so the two transports would send different requests.
    async send({ url, method, headers, body, signal }) {
      const path = url.pathname + url.search;
      const answer = await pool.request({ path, method, headers: Object.fromEntries(headers), body, signal });
      return toResponse(answer.statusCode, answer.headers, answer.body, method);
    },
    close: () => pool.destroy(),
  };
}

type NodeHeaders = Readonly<Record<string, string | string[] | undefined>>;

export function toResponse(status: number, lines: NodeHeaders, body: Readable, method: string): Response {
  const headers = new Headers();
  for (const [name, values] of Object.entries(lines)) {
    for (const value of [values ?? []].flat()) headers.append(name, value);
  }
  const isBodiless = method === "HEAD" || [204, 205, 304].includes(status);
  if (isBodiless) body.on("error", () => {}).resume();
  return new Response(isBodiless ? null : Readable.toWeb(body), { status, headers });
}
