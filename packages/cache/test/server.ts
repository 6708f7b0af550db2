import { setTimeout as sleep } from "node:timers/promises";
import { cached, cacheRoute, invalidateTags, redisCache } from "@iolite/cache";
import { createApp, get, post, serve } from "@iolite/core";

const [url = "", timeout] = process.argv.slice(2);
const backend = redisCache(url, { timeout });
let runs = 0;
const stamp = () => `${process.pid}-${++runs}`;

const slow = cached(() => sleep(200).then(stamp), { name: "slow", backend });
const pages = cacheRoute({ backend, tags: ["pages"] });
const logger = { ...console, warn() {} };

const routes = [
  get("/page/{name}", { interceptors: [pages] }, stamp),
  get("/burst", async () => [...new Set(await Promise.all(Array.from({ length: 500 }, () => slow())))]),
  get("/runs", () => runs),
  post("/forget/path", () => pages.invalidate("/page/a")),
  post("/forget/tag", () => invalidateTags("pages", { backend })),
];
const server = await serve(createApp({ routes, logger }), { port: 0 });
process.send?.(server.url);
process.once("disconnect", () => server.close());
