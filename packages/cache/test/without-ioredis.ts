import { registerHooks } from "node:module";

registerHooks({
  resolve(specifier, context, next) {
    if (specifier === "ioredis") throw new Error("ioredis is absent.");
    return next(specifier, context);
  },
});

const { cached, redisCache } = await import("../src/index.ts");
const backend = redisCache("/no/such/redis.sock");
await backend.get("key").catch((error) => console.log(error.message));
const logger = { warn: ({ err }) => console.log(err.message) };
console.log(await cached(() => "computed", { name: "value", backend, logger })());
