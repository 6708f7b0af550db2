import assert from "node:assert/strict";
import { createApp, post, serve } from "@iolite/core";
import { body, query } from "@iolite/params";
import * as v from "valibot";

const inputs = { book: body(v.object({ title: v.string() })), copies: query(v.number()) };
const app = createApp({ routes: [post("/books", { inputs }, ({ book, copies }) => ({ ...book, copies }))] });
const server = await serve(app, { port: 0 });

const request = { method: "POST", headers: { "content-type": "application/json" }, body: '{"title":"Emma"}' };
assert.deepEqual(await (await fetch(`${server.url}/books?copies=3`, request)).json(), { title: "Emma", copies: 3 });
assert.equal((await fetch(`${server.url}/books?copies=many`, request)).status, 422);
await server.close();
console.log("ok");
