import jwt from "@fastify/jwt";
import Fastify from "fastify";
import { type Order, OTHER_PATHS, PORT, receiptFor, SECRET } from "../contract.ts";

const object = (properties: object) => ({ type: "object", properties, required: Object.keys(properties) });
const int = { type: "integer" };
const string = { type: "string" };
const strings = { type: "array", items: string };

const app = Fastify();
await app.register(jwt, { secret: SECRET, verify: { cache: true, algorithms: ["HS256"] } });

for (const path of OTHER_PATHS) {
  const schema = { params: object({ id: int }), response: { 200: object({ id: int }) } };
  app.get<{ Params: { id: number } }>(`${path}/:id`, { schema }, (request) => ({ id: request.params.id }));
}

app.get("/hello", { schema: { response: { 200: object({ message: string }) } } }, (_, reply) => {
  reply.send({ message: "Hello, world" });
});

app.get<{ Params: { id: number }; Querystring: { limit: number; tag: string[] } }>(
  "/users/:id/posts",
  {
    schema: {
      params: object({ id: int }),
      querystring: object({ limit: int, tag: strings }),
      response: { 200: object({ id: int, limit: int, tags: strings }) },
    },
  },
  ({ params, query }, reply) => {
    reply.send({ id: params.id, limit: query.limit, tags: query.tag });
  },
);

const item = object({ sku: string, quantity: { ...int, minimum: 1 }, price: { type: "number", minimum: 0 } });
app.post<{ Body: Order }>(
  "/orders",
  {
    schema: {
      body: object({ customer: { ...string, minLength: 1 }, items: { type: "array", items: item } }),
      response: { 201: object({ customer: string, count: int, total: { type: "number" } }) },
    },
  },
  (request, reply) => {
    reply.code(201).send(receiptFor(request.body));
  },
);

app.get(
  "/me",
  { onRequest: (request) => request.jwtVerify(), schema: { response: { 200: object({ name: string }) } } },
  (request, reply) => {
    // The plugin has put the token's claims there.
    reply.send({ name: (request.user as { sub: string }).sub });
  },
);

await app.listen({ port: PORT, host: "127.0.0.1" });
