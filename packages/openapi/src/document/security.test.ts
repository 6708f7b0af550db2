import { createApp, get, include } from "@iolite/core";
import { dependency } from "@iolite/di";
import { anyOf, isAdminUser, isAuthenticated, not, permission } from "@iolite/permissions";
import { apiKey, authenticate, createJwt, httpBasic, httpBearer, oauth2PasswordBearer } from "@iolite/security";
import { expect, test } from "vitest";
import { documentOf } from "../../test/start.ts";

const bearer = httpBearer({ schemeName: "bearer" });
const key = apiKey({ in: "header", name: "X-Key", schemeName: "key" });
const needs = (scheme) => permission("needs", { inputs: { scheme } }, () => true);
const at = (path, options) => get(path, options, () => {});

test.each([
  ["a dependency", { inputs: { user: dependency("user", { inputs: { bearer } }, () => 1) } }, [{ bearer: [] }]],
  ["a permission and an input", { inputs: { bearer }, permissions: [needs(key)] }, [{ bearer: [], key: [] }]],
  ["alternatives", { permissions: [anyOf(needs(key), needs(bearer))] }, [{ key: [] }, { bearer: [] }]],
  ["an optional scheme", { inputs: { a: httpBasic({ optional: true, schemeName: "basic" }) } }, [{ basic: [] }, {}]],
  ["the option beside the input", { inputs: { bearer }, security: [bearer] }, [{ bearer: [] }]],
])("the security of %s", async (_, options, security) => {
  const { paths, components } = await documentOf([at("/", options)]);
  expect(paths["/"].get.security).toEqual(security);
  expect(Object.keys(components.securitySchemes).sort()).toEqual(security.flatMap(Object.keys).sort());
});

test("authenticate puts a lock on its routes, with its scopes", async () => {
  const middleware = [authenticate({ jwt: createJwt({ secret: crypto.randomUUID() }), scopes: ["read"] })];
  const { security, responses } = (await documentOf([at("/", { middleware })])).paths["/"].get;
  expect(security.flatMap(Object.values)).toEqual([["read"]]);
  expect(Object.keys(responses)).toEqual(["200", "401", "403"]);
});

test.each([
  ["no permission", [], [{ bearer: [] }, {}]],
  ["isAuthenticated", [isAuthenticated], [{ bearer: [] }]],
  ["not(isAuthenticated)", [not(isAuthenticated)], [{ bearer: [] }, {}]],
  ["an admin or a key", [anyOf(isAdminUser, needs(key))], [{ bearer: [] }, { bearer: [], key: [] }, { key: [] }]],
])("behind an optional authenticate, %s decides whether a token is needed", async (_, permissions, security) => {
  const middleware = [authenticate({ scheme: bearer, optional: true })];
  // Only the parent has the setting that the middleware reads.
  const routes = [include("/child", { middleware, app: createApp({ routes: [at("/", { permissions })] }) })];
  const { paths } = await documentOf(routes, {}, { settings: { jwt: { secret: crypto.randomUUID() } } });
  expect(paths["/child"].get.security).toEqual(security);
});

test("an optional scheme lists 401 only if it refuses malformed credentials", async () => {
  const optional = (scheme) => at(`/${scheme.name}`, { inputs: { credentials: scheme({ optional: true }) } });
  const { paths } = await documentOf([optional(httpBasic), optional(httpBearer)]);
  expect(Object.keys(paths["/httpBasic"].get.responses)).toEqual(["200", "401"]);
  expect(Object.keys(paths["/httpBearer"].get.responses)).toEqual(["200"]);
});

test("different schemes of one name are kept apart, and the app's own token URL is put under its root path", async () => {
  const urls = ["token", "https://example.com/token", "token"];
  const routes = urls.map((tokenUrl, index) =>
    at(`/${index}`, { inputs: { token: oauth2PasswordBearer({ tokenUrl }) } }),
  );
  const { components } = await documentOf([...routes, at("/token", {})], {}, { rootPath: "/api" });
  const documented = Object.values(components.securitySchemes).map(({ flows }) => flows.password.tokenUrl);
  expect(documented).toEqual(["/api/token", "https://example.com/token"]);
});

test("the document's own security takes schemes or requirements, and a route can opt out", async () => {
  const config = { security: [bearer, { gateway: [] }], securitySchemes: { gateway: { type: "mutualTLS" } } };
  const { security, paths, components } = await documentOf([at("/in", {}), at("/out", { security: [] })], config);
  expect(security).toEqual([{ bearer: [] }, { gateway: [] }]);
  expect(Object.keys(components.securitySchemes)).toEqual(["gateway", "bearer"]);
  expect([paths["/in"].get.security, paths["/out"].get.security]).toEqual([undefined, []]);
});
