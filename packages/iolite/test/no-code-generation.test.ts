import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { createJwt } from "../src/security.ts";

const secret = "a secret for tests that is long enough to be accepted";

const program = `
  import { body, createApp, get, post, query, serve } from "iolite";
  import { createJwt, httpBearer, tokenClaims } from "iolite/security";
  import * as v from "valibot";

  const Item = v.object({ sku: v.pipe(v.string(), v.trim()), count: v.optional(v.pipe(v.number(), v.minValue(1)), 1) });
  const Order = v.object({ items: v.array(Item), due: v.date() });
  const Page = v.object({ id: v.number(), limit: v.number(), tags: v.array(v.string()) });
  const page = { limit: query(v.optional(v.number(), 20)), tags: query(v.optional(v.array(v.string()), [])) };
  const claims = tokenClaims({ jwt: createJwt({ secret: ${JSON.stringify(secret)} }), scheme: httpBearer() });
  const routes = [
    get("/orders/{id:int}", { inputs: page, responses: { 200: Page } }, (inputs) => ({ ...inputs, cost: 3 })),
    post("/orders", { inputs: { order: body(Order) }, responses: { 201: Order } }, ({ order }) => order),
    get("/me", { inputs: { claims } }, ({ claims }) => claims.sub),
    get("/wrong", { responses: { 200: Page } }, () => ({ id: "7" })),
    get("/generates", { includeInSchema: false }, () => new Function("return 1")()),
  ];
  const logger = { debug() {}, info() {}, warn() {}, error() {} };
  console.log((await serve(createApp({ routes, logger }), { port: 0 })).url);`;

async function start(...flags) {
  const args = [...flags, "--conditions=iolite-source", "--input-type=module", "--eval", program];
  const child = spawn(process.execPath, args, { cwd: import.meta.dirname, stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => child.kill("SIGKILL"));
  const { value: url } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
  return async (path, init?) => {
    const response = await fetch(url + path, init);
    const headers = [...response.headers].filter(([name]) => name !== "date");
    return { status: response.status, headers, text: await response.text() };
  };
}

const order = (items) => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify({ items, due: "2030-01-31", extra: true }),
});
const bearer = (token) => ({ headers: { authorization: `Bearer ${token}` } });

test("an app answers the same where generating code is forbidden", async () => {
  const [usual, strict] = await Promise.all([start(), start("--disallow-code-generation-from-strings")]);
  expect([(await usual("/generates")).status, (await strict("/generates")).status]).toEqual([200, 500]);

  const token = await createJwt({ secret }).sign({ sub: "ada" });
  const forged = await createJwt({ secret: `not ${secret}` }).sign({ sub: "ada" });
  const cases = [
    ["/orders/7?limit=5&tags=a&tags=b", {}, 200, '{"id":7,"limit":5,"tags":["a","b"]}'],
    ["/orders/7", {}, 200, '{"id":7,"limit":20,"tags":[]}'],
    ["/orders/7?limit=many", {}, 422, '["query","limit"]'],
    ["/orders/seven", {}, 404, "Not Found"],
    ["/orders", order([{ sku: " a " }]), 201, '{"items":[{"sku":"a","count":1}],"due":"2030-01-31T00:00:00.000Z"}'],
    ["/orders", order([{ sku: "a", count: 0 }]), 422, '["body","items",0,"count"]'],
    ["/wrong", {}, 500, "Internal Server Error"],
    ["/me", bearer(token), 200, "ada"],
    // This time the token is remembered.
    ["/me", bearer(token), 200, "ada"],
    ["/me", bearer(forged), 401, ""],
    ["/openapi.json", {}, 200, '"/orders/{id}"'],
    ["/docs/swagger", {}, 200, "openapi.json"],
  ];
  for (const [path, init, status, part] of cases) {
    const answer = await strict(path, init);
    expect(answer, path).toMatchObject({ status, text: expect.stringContaining(part) });
    expect(answer, path).toEqual(await usual(path, init));
  }
});
