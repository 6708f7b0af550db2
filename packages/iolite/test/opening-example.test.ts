import * as v from "valibot";
import { expect, onTestFinished, test } from "vitest";
import { abort, body, createApp, dependency, get, include, isAuthenticated, post, query, serve } from "../src/index.ts";

test("routes, inputs, a dependency and a permission work together from the root import", async () => {
  const Book = v.object({ title: v.string(), year: v.pipe(v.number(), v.integer()) });
  const shelf = dependency("shelf", { scope: "app" }, () => [{ title: "Emma", year: 1815, cost: 3 }]);
  const routes = [
    get(
      "/",
      { inputs: { shelf, limit: query(v.optional(v.number(), 20)) }, responses: { 200: v.array(Book) } },
      ({ shelf, limit }) => shelf.slice(0, limit),
    ),
    get("/{id:int}", { inputs: { shelf } }, ({ id, shelf }) => shelf[id] ?? abort(404)),
    post("/", { inputs: { shelf, book: body(Book) }, permissions: [isAuthenticated] }, ({ shelf, book }) =>
      shelf.push(book),
    ),
  ];
  const server = await serve(createApp({ routes: [include("/books", { routes })] }), { port: 0 });
  onTestFinished(() => server.close());

  expect(await (await fetch(`${server.url}/books`)).json()).toEqual([{ title: "Emma", year: 1815 }]);
  expect((await fetch(`${server.url}/books?limit=many`)).status).toBe(422);
  expect((await fetch(`${server.url}/books/1`)).status).toBe(404);
  expect((await fetch(`${server.url}/books`, { method: "POST", body: "{" })).status).toBe(401);
});
