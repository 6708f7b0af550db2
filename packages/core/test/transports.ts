import { request as nodeRequest } from "node:http";
import { connect } from "node:net";
import { Readable } from "node:stream";
import { describe, onTestFinished } from "vitest";
import { serve } from "../src/index.ts";

/** Serves an app on a free port until the test ends. */
export async function listen(app, options = {}) {
  const server = await serve(app, { port: 0, signals: false, ...options });
  onTestFinished(() => server.close());
  return server;
}

/** Opens a connection until the test ends, and sends these lines as they are. */
export function dial(port, ...lines) {
  const socket = connect(port, "127.0.0.1").on("error", () => {});
  onTestFinished(() => socket.destroy());
  socket.write(lines.join("\r\n"));
  return socket;
}

/** Like `fetch`, but it follows no redirect, decompresses nothing and sends any `Host` header as it is. */
function overSocket(origin, path, init = {}) {
  const web = new Request(origin + path, { duplex: "half", ...init });
  return new Promise((resolve, reject) => {
    const options = {
      method: web.method,
      path,
      headers: Object.fromEntries(web.headers),
      signal: init.signal,
      agent: false,
    };
    const outgoing = nodeRequest(origin, options, (incoming) => {
      const headers = Object.entries(incoming.headersDistinct).flatMap(([name, all]) => all.map((one) => [name, one]));
      const hasBody = web.method !== "HEAD" && ![204, 205, 304].includes(incoming.statusCode);
      if (!hasBody) incoming.resume();
      resolve(new Response(hasBody ? Readable.toWeb(incoming) : null, { status: incoming.statusCode, headers }));
    });
    outgoing.on("error", reject);
    if (init.body instanceof ReadableStream) Readable.fromWeb(web.body).on("error", reject).pipe(outgoing);
    else web.arrayBuffer().then((bytes) => outgoing.end(web.body ? Buffer.from(bytes) : undefined), reject);
  });
}

const transports = {
  "node:http": async (app) => {
    const { url } = await listen(app);
    return (path, init) => overSocket(url, path, init);
  },
  "app.fetch": async (app) => {
    await app.start();
    onTestFinished(() => app.stop());
    return (path, init) => app.fetch(new Request(`http://localhost${path}`, { duplex: "half", ...init }));
  },
};

/** Declares a suite once for each way of serving. `open(app)` gives a `fetch` that takes a path. */
export function eachTransport(suite) {
  for (const [name, open] of Object.entries(transports)) describe(name, () => suite(open));
}

/** A logger that keeps what it is given. */
export function recordingLogger() {
  const lines = [];
  const write = (level) => (fields, message) => lines.push({ level, message, ...fields });
  return { lines, debug() {}, info: write("info"), warn: write("warn"), error: write("error") };
}
