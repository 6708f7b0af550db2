import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { request as nodeRequest } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { createApp, serve } from "@iolite/core";
import { onTestFinished } from "vitest";

export const SECRET = "a secret for tests, of 32 characters or more";

/** Serves an app on a free port until the test ends. */
export async function open(options) {
  const logged = [];
  const write = (level) => (fields, message) => logged.push({ level, message, ...fields });
  const logger = { debug() {}, info: write("info"), warn: write("warn"), error: write("error") };
  const app = createApp({ logger, ...options });
  const server = await serve(app, { port: 0, signals: false });
  onTestFinished(() => server.close());
  const call = (path, init) => send(server.url, path, init);
  return { app, url: server.url, logged, call, visitor: () => withCookies(call) };
}

/** Sends the path and headers exactly as given, and gives the response before its body has been read. */
export function begin(url, path, { method = "GET", headers = {}, body } = {}) {
  return new Promise((resolve, reject) => {
    nodeRequest(url, { path, method, headers, agent: false }, resolve).on("error", reject).end(body);
  });
}

export async function send(url, path, init) {
  const incoming = await begin(url, path, init);
  const bytes = await buffer(incoming);
  return { status: incoming.statusCode, headers: incoming.headers, bytes, text: bytes.toString() };
}

/** A caller that keeps cookies, in `jar`. */
export function withCookies(call, jar = new Map()) {
  const visit = async (path, init = {}) => {
    const cookie = [...jar].map((pair) => pair.join("=")).join("; ");
    const response = await call(path, { ...init, headers: { cookie, ...init.headers } });
    for (const line of response.headers["set-cookie"] ?? []) {
      const [name, value] = line.split(";")[0].split("=");
      if (value) jar.set(name, value);
      else jar.delete(name);
    }
    return response;
  };
  return Object.assign(visit, { jar });
}

/** A temporary folder with these files. */
export function folderWith(files) {
  const root = mkdtempSync(join(tmpdir(), "iolite-middleware-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

/** A promise that the test settles. */
export function gate() {
  let release = () => {};
  const promise = new Promise((resolve) => {
    release = resolve;
  });
  return Object.assign(promise, { release });
}
