import { get, post } from "@iolite/core";
import { describe, expect, test } from "vitest";
import {
  apiKey,
  httpBasic,
  httpBearer,
  oauth2AuthorizationCodeBearer,
  oauth2PasswordBearer,
  oauth2PasswordForm,
  openIdConnect,
} from "../src/index.ts";
import { bearer, openApp } from "./open-app.ts";

const echo = (value) => openApp({ routes: [get("/", { inputs: { value } }, ({ value }) => value ?? "nobody")] });
const basic = (text, encoding) => ({ authorization: `Basic ${Buffer.from(text, encoding).toString("base64")}` });
const scopes = { read: "Read books" };

describe.each([
  {
    make: (more) => oauth2PasswordBearer({ tokenUrl: "token", scopes, ...more }),
    scheme: { type: "oauth2", flows: { password: { tokenUrl: "token", scopes } } },
  },
  {
    make: (more) => oauth2AuthorizationCodeBearer({ authorizationUrl: "in", tokenUrl: "t", refreshUrl: "r", ...more }),
    scheme: {
      type: "oauth2",
      flows: { authorizationCode: { authorizationUrl: "in", tokenUrl: "t", refreshUrl: "r", scopes: {} } },
    },
  },
  {
    make: (more) => openIdConnect({ openIdConnectUrl: "/discovery", ...more }),
    scheme: { type: "openIdConnect", openIdConnectUrl: "/discovery" },
  },
  {
    make: (more) => httpBearer({ bearerFormat: "JWT", ...more }),
    scheme: { type: "http", scheme: "bearer", bearerFormat: "JWT" },
  },
  {
    make: (more) => httpBearer({ scheme: "Token", ...more }),
    scheme: { type: "apiKey", in: "header", name: "Authorization", description: expect.any(String) },
    sent: ["/", { authorization: "Token k1" }],
    challenge: "Token",
  },
  {
    make: httpBasic,
    scheme: { type: "http", scheme: "basic" },
    sent: ["/", basic("ada:a:b")],
    value: '{"username":"ada","password":"a:b"}',
    challenge: 'Basic realm="Restricted", charset="UTF-8"',
  },
  {
    make: apiKey,
    scheme: { type: "apiKey", in: "header", name: "X-API-Key" },
    sent: ["/", { "x-api-key": "k1" }],
    challenge: "APIKey",
  },
  {
    make: (more) => apiKey({ in: "query", ...more }),
    scheme: { type: "apiKey", in: "query", name: "api_key" },
    sent: ["/?api_key=k1"],
    challenge: "APIKey",
  },
  {
    make: (more) => apiKey({ in: "cookie", name: "session", ...more }),
    scheme: { type: "apiKey", in: "cookie", name: "session" },
    sent: ["/", { cookie: "a=b; session=k1" }],
    challenge: "APIKey",
  },
])("$scheme.type (%#)", ({ make, scheme, sent = ["/", bearer("k1")], value = "k1", challenge = "Bearer" }) => {
  test("gives the credentials, or 401 with its challenge", async () => {
    const { app, ask } = echo(make());
    expect(await ask(...sent)).toBe(`200 ${value}`);
    expect(await ask("/")).toBe(`401 ${challenge}`);
    expect(await ask("/?api_key=", { authorization: "Other k1", "x-api-key": "" })).toBe(`401 ${challenge}`);
    expect(app.routes[0].describe()).toMatchObject({ security: [[{ scheme, challenge }]], statuses: [401] });
  });

  test("gives undefined when it is optional, and takes a name and a description", async () => {
    const { app, ask } = echo(make({ optional: true, schemeName: "Own", description: "Mine." }));
    expect([await ask(...sent), await ask("/")]).toEqual([`200 ${value}`, "200 nobody"]);
    expect(app.routes[0].describe().security).toMatchObject([[{ name: "Own", scheme: { description: "Mine." } }], []]);
  });
});

test("the scheme's word is matched in any case, and needs a token after it", async () => {
  const { ask } = echo(httpBearer({ realm: 'the "shop"' }));
  expect(await ask("/", { authorization: "bEARER   k1" })).toBe("200 k1");
  for (const authorization of ["Bearer", "Bearer  ", "Bearerk1", "k1"]) {
    expect(await ask("/", { authorization })).toBe('401 Bearer realm="the \\"shop\\""');
  }
});

test("basic credentials may be UTF-8 or Latin-1, and broken ones are a 401 even when optional", async () => {
  const { ask } = echo(httpBasic({ optional: true }));
  for (const encoding of ["utf8", "latin1"]) {
    expect(await ask("/", basic("zoë:", encoding))).toBe('200 {"username":"zoë","password":""}');
  }
  for (const headers of [basic("no colon"), { authorization: "Basic !!" }]) {
    expect(await ask("/", headers)).toMatch(/^401 Basic/);
  }
});

test("the password form is read from either kind of form, and nothing else", async () => {
  const { ask } = openApp({ routes: [post("/", { inputs: { form: oauth2PasswordForm() } }, ({ form }) => form)] });
  const send = (body) => ask("/", {}, { method: "POST", body });
  const multipart = new FormData();
  multipart.set("username", "ada");
  multipart.set("password", "007");
  expect(await send(multipart)).toBe('201 {"username":"ada","password":"007","scopes":[]}');
  expect(await send(new URLSearchParams("grant_type=password&username=a&password=+b&scope=x++y&client_id=c"))).toBe(
    '201 {"username":"a","password":" b","scopes":["x","y"],"clientId":"c"}',
  );
  expect(await send(new URLSearchParams("username=a"))).toMatch(/^422.*"password"/);
  expect(await send(new URLSearchParams("grant_type=implicit&username=a&password=b"))).toMatch(/^422.*"grant_type"/);
  expect(await send(new Blob(["{}"], { type: "application/json" }))).toMatch(/^415/);
});

test.each([
  ["no tokenUrl", () => oauth2PasswordBearer()],
  ["a list of scopes", () => oauth2PasswordBearer({ tokenUrl: "token", scopes: ["read"] })],
  ["a line break in the realm", () => httpBasic({ realm: "a\r\nb" })],
  ["a space in the word", () => httpBearer({ scheme: "Bearer " })],
  ["a space in the scheme's name", () => httpBearer({ schemeName: "My scheme" })],
  ["an unknown place", () => apiKey({ in: "body" })],
  ["a misspelt option", () => apiKey({ autoError: false })],
])("%s is refused at once", (_, make) => {
  expect(make).toThrow(/IOLITE_(SECURITY_OPTION_INVALID|OPTION_UNKNOWN)/);
});
