import { createApp, get, host, include } from "@iolite/core";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { echo, libraries } from "../test/echo.ts";
import { param } from "./index.ts";

describe.each(libraries)("with %s", (_, s) => {
  it.each(["/{id}", "/{id:int}"])("refines %s", async (path) => {
    const call = echo({ id: param(s.integer(1, 9)) }, { path });
    expect((await call("/7")).seen).toEqual({ id: 7 });
    expect((await call("/10")).faults).toEqual(["path.id: too_big"]);
  });

  it("gives a transformer's number as the bigint that the schema wants", async () => {
    expect((await echo({ big: param(s.bigint, { alias: "id" }) }, { path: "/{id:int}" })("/7")).seen.big).toBe(7n);
  });
});

it("reads the parameters of outer levels, and describes only those of the path", async () => {
  const inputs = { tenant: param(v.string()), shelf: param(v.number()) };
  const routes = [include("/{shelf}", { routes: [get("/books", { inputs }, ({ tenant, shelf }) => [tenant, shelf])] })];
  const app = createApp({ routes: [host("{tenant}.localhost", { routes })] });
  expect(await (await app.fetch(new Request("http://acme.localhost/3/books"))).json()).toEqual(["acme", 3]);
  expect(app.routes[0].describe().parameters).toMatchObject([{ in: "path", name: "shelf", required: true }]);
});

it("stops the start if the path lacks the parameter", async () => {
  await expect(echo({ id: param(v.number()) }, { path: "/{slug}" }).app.start()).rejects.toThrow(
    /IOLITE_PARAM_NOT_IN_PATH.*"id"/,
  );
});
