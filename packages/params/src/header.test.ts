import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { echo, libraries } from "../test/echo.ts";
import { header } from "./index.ts";

describe.each(libraries)("with %s", (_, s) => {
  it("reads headers by key or alias, in any case", async () => {
    const call = echo({
      userAgent: header(s.string),
      xAPIVersion: header(s.number),
      token: header(s.string, { alias: "X-API-Token" }),
      x_ids: header(s.array(s.number)),
      ifModifiedSince: header(s.date),
      dnt: header(s.defaulted(s.boolean, false)),
    });
    const headers = [
      ["User-Agent", "a, b"],
      ["x-api-version", "2"],
      ["x-api-token", "t"],
      ["X-Ids", "1, 2"],
      ["X-Ids", "3"],
      ["If-Modified-Since", "Thu, 01 Jan 1970 00:00:00 GMT"],
    ];
    expect((await call("/", { headers })).seen).toEqual({
      userAgent: "a, b",
      xAPIVersion: 2,
      token: "t",
      x_ids: [1, 2, 3],
      ifModifiedSince: new Date(0),
      dnt: false,
    });
  });

  it("reports under the header's name", async () => {
    const call = echo({ xCount: header(s.number), token: header(s.string, { alias: "X-API-Token" }) });
    expect((await call("/", { headers: { "x-count": "a" } })).faults).toEqual([
      "header.x-count: invalid_type",
      "header.X-API-Token: missing",
    ]);
  });
});

it("describes itself by the header's name", async () => {
  expect((await echo({ userAgent: header(v.string()) }).describe()).parameters).toMatchObject([
    { in: "header", name: "user-agent", required: true },
  ]);
});

it("stops the start for a name that no header can have", async () => {
  await expect(echo({ a: header(v.string(), { alias: "X Token" }) }).app.start()).rejects.toThrow(
    /IOLITE_PARAMETER_OPTION_INVALID/,
  );
});
