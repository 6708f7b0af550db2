import { cacheRoute, memoryCache } from "@iolite/cache";
import { createApp, get } from "@iolite/core";
import { onTestFinished } from "vitest";
import { quietLogger } from "./support.ts";

/** A middleware that does something to the request first. */
export const before = (act) => (request, next) => {
  act(request);
  return next();
};

/** A handler that does something to `request.response`, and answers with its run. */
export const drafting = (act) => (run, request) => {
  act(request.response);
  return run;
};

export async function started(options) {
  const app = createApp({ logger: quietLogger(), ...options });
  await app.start();
  onTestFinished(() => app.stop());
  const ask = (path = "/a", headers = {}, method = "GET") =>
    app.fetch(new Request(new URL(path, "http://localhost"), { headers, method }));
  return { app, ask, read: async (...args) => (await ask(...args)).text() };
}

/** An app with one cached route, `/{name}`, which by default answers with the number of times that it has run. */
export async function cachedApp({ policy = {}, route = {}, level = {}, handler = (run) => run } = {}) {
  let runs = 0;
  const cache = cacheRoute({ backend: memoryCache(), ...policy });
  const page = get("/{name}", { ...route, interceptors: [cache] }, (inputs, request) =>
    handler(++runs, request, inputs),
  );
  return { cache, runs: () => runs, ...(await started({ routes: [page], ...level })) };
}
