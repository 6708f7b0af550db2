import express from "express";
import { createVerifier } from "fast-jwt";
import * as v from "valibot";
import { OTHER_PATHS, PORT, receiptFor, SECRET } from "../contract.ts";
import { IntText, Order, PostsQuery } from "./schemas.ts";

const verify = createVerifier({ key: SECRET, algorithms: ["HS256"], cache: true });
const app = express().disable("etag").disable("x-powered-by");

for (const path of OTHER_PATHS)
  app.get(`${path}/:id`, (request, response) => response.json({ id: v.parse(IntText, request.params.id) }));
app.get("/hello", (_, response) => response.json({ message: "Hello, world" }));
app.get("/users/:id/posts", (request, response) => {
  const { limit, tag } = v.parse(PostsQuery, request.query);
  response.json({ id: v.parse(IntText, request.params.id), limit, tags: tag });
});
app.post("/orders", express.json(), (request, response) =>
  response.status(201).json(receiptFor(v.parse(Order, request.body))),
);
app.get("/me", (request, response) =>
  response.json({ name: verify(request.headers.authorization?.slice(7) ?? "").sub }),
);

const refuse: express.ErrorRequestHandler = (_error, _request, response, _next) => response.sendStatus(400);
app.use(refuse).listen(PORT, "127.0.0.1");
