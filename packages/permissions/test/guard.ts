import { createApp, route } from "@iolite/core";
import { onTestFinished } from "vitest";

/** Stands in for real authentication: the `user` query parameter holds the user, as JSON. */
function logIn(request, next) {
  request.user = JSON.parse(request.query.get("user") ?? "null") ?? undefined;
  return next();
}

export const MEMBER = '/?user={"name":"bob"}';
export const STAFF = '/?user={"name":"ada","isStaff":true}';

export function openApp(options) {
  const logger = { debug() {}, info() {}, warn() {}, error() {} };
  const app = createApp({ logger, middleware: [logIn], ...options });
  onTestFinished(() => app.stop());
  const call = (path = "/", init = {}) => app.fetch(new Request(`http://localhost${path}`, init));
  async function ask(path, init) {
    const response = await call(path, init);
    return `${response.status} ${await response.text()}`;
  }
  const statuses = (...paths) => Promise.all(paths.map(async (path) => (await call(path)).status));
  return { app, call, ask, statuses, describe: () => app.start().then(() => app.routes[0].describe()) };
}

/** An app with one route, behind a permission. */
export function guard(permission, methods = ["GET", "POST"]) {
  return openApp({ routes: [route(methods, "/", { permissions: [permission], status: 200 }, () => "in")] });
}

/** A hand-written input, as any package may make one. */
export function input(read, description = {}) {
  const plan = () => (scope) => read(scope.request);
  return { phase: "security", describe: () => description, plan };
}
