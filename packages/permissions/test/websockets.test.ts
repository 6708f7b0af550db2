import { include, serve, websocket } from "@iolite/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { isAdminUser, isAuthenticatedOrReadOnly, not, permission } from "../src/index.ts";
import { MEMBER, openApp, STAFF } from "./guard.ts";

/** Serves one socket behind two levels. `connect` gives the first message, or the status of a refused handshake. */
async function serveSocket(outer, inner = []) {
  const handler = vi.fn((_, socket) => socket.send("in"));
  const routes = [websocket("/", { permissions: inner }, handler)];
  const server = await serve(openApp({ routes: [include("", { permissions: outer, routes })] }).app, { port: 0 });
  onTestFinished(() => server.close());
  const connect = (path) =>
    new Promise((resolve, reject) => {
      const socket = new WebSocket(new URL(path, server.url));
      socket.on("error", reject);
      socket.on("unexpected-response", (_, response) => resolve(response.resume().statusCode));
      socket.on("message", (message) => {
        socket.close();
        resolve(String(message));
      });
    });
  return { handler, connect };
}

test("a refused handshake gets the status, and never reaches the handler", async () => {
  const { connect, handler } = await serveSocket(
    [isAdminUser],
    [permission("open", async (_, r) => !r.query.has("x"))],
  );
  const answers = [await connect("/"), await connect(MEMBER), await connect(`${STAFF}&x`), await connect(STAFF)];
  expect(answers).toEqual([401, 403, 403, "in"]);
  expect(handler).toHaveBeenCalledOnce();
});

test("a socket is not read-only, though its handshake is a GET", async () => {
  const { connect } = await serveSocket([isAuthenticatedOrReadOnly]);
  expect([await connect("/"), await connect(MEMBER)]).toEqual([401, "in"]);
});

test("a permission that throws opens no socket", async () => {
  const { connect } = await serveSocket([not(permission("broken", () => Promise.reject(new Error("down"))))]);
  expect(await connect(STAFF)).toBe(500);
});
