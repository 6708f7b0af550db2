import { jwt } from "@elysiajs/jwt";
import { Elysia, t } from "elysia";
import { OTHER_PATHS, PORT, receiptFor, SECRET } from "../contract.ts";

const adapter = process.versions.bun ? undefined : (await import("@elysiajs/node")).node();
const app = new Elysia({ adapter });
const params = t.Object({ id: t.Integer() });
const item = t.Object({
  sku: t.String(),
  quantity: t.Number({ minimum: 1, multipleOf: 1 }),
  price: t.Number({ minimum: 0 }),
});

// Elysia 1.4 redefines a parameter as it coerces it, which the object from Bun 1.5's router does not allow.
const transform = process.versions.bun
  ? (context: { params: object }) => {
      context.params = { ...context.params };
    }
  : undefined;

for (const path of OTHER_PATHS) app.get(`${path}/:id`, ({ params }) => ({ id: params.id }), { params });
app
  .get("/hello", () => ({ message: "Hello, world" }))
  .get("/users/:id/posts", ({ params, query }) => ({ id: params.id, limit: query.limit, tags: query.tag }), {
    params,
    transform,
    query: t.Object({ limit: t.Integer(), tag: t.Array(t.String()) }),
  })
  .post("/orders", ({ body, status }) => status(201, receiptFor(body)), {
    body: t.Object({ customer: t.String({ minLength: 1 }), items: t.Array(item) }),
  })
  .use(jwt({ secret: SECRET }))
  .get("/me", async ({ jwt, headers, status }) => {
    const claims = await jwt.verify(headers.authorization?.slice(7));
    return claims ? { name: claims.sub } : status(401);
  })
  .listen({ port: PORT, hostname: "127.0.0.1" });
