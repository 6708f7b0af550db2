import { serve } from "@hono/node-server";
import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { jwt } from "hono/jwt";
import { OTHER_PATHS, PORT, receiptFor, SECRET } from "../contract.ts";
import { Order, PostsQuery } from "./schemas.ts";

const app = new Hono<{ Variables: { jwtPayload: { sub: string } } }>();

for (const path of OTHER_PATHS) app.get(`${path}/:id{[0-9]+}`, (c) => c.json({ id: Number(c.req.param("id")) }));
app.get("/hello", (c) => c.json({ message: "Hello, world" }));
app.get("/users/:id{[0-9]+}/posts", sValidator("query", PostsQuery), (c) => {
  const { limit, tag } = c.req.valid("query");
  return c.json({ id: Number(c.req.param("id")), limit, tags: tag });
});
app.post("/orders", sValidator("json", Order), (c) => c.json(receiptFor(c.req.valid("json")), 201));
app.get("/me", jwt({ secret: SECRET, alg: "HS256" }), (c) => c.json({ name: c.get("jwtPayload").sub }));

serve({ fetch: app.fetch, port: PORT, hostname: "127.0.0.1" });
