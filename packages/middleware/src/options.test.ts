import { expect, test } from "vitest";
import { SECRET } from "../test/harness.ts";
import * as all from "./index.ts";

const makers = {
  ...all,
  staticFiles: (options) => all.staticFiles("/", options),
  trustedHosts: (options) => all.trustedHosts(["a.test"], options),
};

test.each([
  ["accessLog", {}, { logger: {} }],
  ["compression", {}, { encodings: ["lzma"] }],
  ["cors", { origins: "*" }, { credentials: "false" }],
  ["csrf", {}, { header: "two words" }],
  ["httpsRedirect", {}, { port: 70_000 }],
  ["rateLimit", { limit: 1, window: 1 }, { limit: Number.NaN }],
  ["requestId", {}, { generate: "uuid" }],
  ["securityHeaders", {}, { frameOptions: true }],
  ["sessions", { secret: SECRET }, { backend: "redis://localhost" }],
  ["staticFiles", { root: "." }, { root: undefined }],
  ["templates", { root: "." }, { filters: { a: 1 } }],
  ["tracing", {}, { skip: true }],
  ["trustedHosts", {}, { exempt: [] }],
])("%s refuses an unknown option and a wrong one", (name, good, wrong) => {
  expect(() => makers[name](good)).not.toThrow();
  expect(() => makers[name]({ ...good, misspelt: 1 })).toThrow("IOLITE_OPTION_UNKNOWN");
  expect(() => makers[name]({ ...good, ...wrong })).toThrow(new RegExp(`OPTION_INVALID.*"${Object.keys(wrong)}"`));
});
