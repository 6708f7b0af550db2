import { createApp, get, serve } from "iolite";
import { cacheRoute } from "iolite/cache";
import * as v from "valibot";
import { CATALOGUE } from "../catalogue.ts";
import { PORT } from "../contract.ts";

const responses = {
  200: v.array(v.object({ id: v.number(), title: v.string(), price: v.number(), tags: v.array(v.string()) })),
};
const routes = [
  get("/hello", () => "Hello"),
  get("/uncached", { responses }, () => CATALOGUE),
  get("/cached", { responses, interceptors: [cacheRoute({ ttl: "5m" })] }, () => CATALOGUE),
];

await serve(createApp({ routes }), { port: PORT });
