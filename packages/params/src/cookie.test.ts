import { expect, it } from "vitest";
import { echo, libraries } from "../test/echo.ts";
import { cookie } from "./index.ts";

it.each(libraries)("reads, coerces and describes cookies with %s", async (_, s) => {
  const call = echo({
    visits: cookie(s.number),
    theme: cookie(s.defaulted(s.string, "light")),
    prefs: cookie(s.optional(s.object({ wide: s.boolean })), { alias: "p" }),
  });
  const headers = { cookie: `visits=3; p=${encodeURIComponent('{"wide":true}')}` };
  expect((await call("/", { headers })).seen).toEqual({ visits: 3, theme: "light", prefs: { wide: true } });
  expect((await call("/")).faults).toEqual(["cookie.visits: missing"]);
  expect((await call.describe()).parameters).toMatchObject([
    { in: "cookie", name: "visits", required: true },
    { name: "theme", required: false },
    { name: "p", required: false },
  ]);
});
