import { body, createApp, currentRequest, dependency, get, isAuthenticated, post, query } from "iolite";
import { authenticate, type Claims, createJwt } from "iolite/security";
import * as v from "valibot";
import { OTHER_PATHS, receiptFor, SECRET } from "../contract.ts";
import { Int, Order } from "./schemas.ts";

const jwt = createJwt({ secret: SECRET });
// `authenticate` has put the token's claims there.
const user = dependency("user", { inputs: { request: currentRequest } }, ({ request }) => request.user as Claims);

export const app = createApp({
  routes: [
    ...OTHER_PATHS.map((path) =>
      get(`${path}/{id:int}`, { responses: { 200: v.object({ id: Int }) } }, ({ id }) => ({ id })),
    ),
    get("/hello", { responses: { 200: v.object({ message: v.string() }) } }, () => ({ message: "Hello, world" })),
    get(
      "/users/{id:int}/posts",
      {
        inputs: { limit: query(Int), tags: query(v.array(v.string()), { alias: "tag" }) },
        responses: { 200: v.object({ id: Int, limit: Int, tags: v.array(v.string()) }) },
      },
      ({ id, limit, tags }) => ({ id, limit, tags }),
    ),
    post(
      "/orders",
      {
        inputs: { order: body(Order) },
        responses: { 201: v.object({ customer: v.string(), count: Int, total: v.number() }) },
      },
      ({ order }) => receiptFor(order),
    ),
    get(
      "/me",
      {
        middleware: [authenticate({ jwt })],
        permissions: [isAuthenticated],
        inputs: { user },
        responses: { 200: v.object({ name: v.optional(v.string()) }) },
      },
      ({ user }) => ({ name: user.sub }),
    ),
  ],
});
