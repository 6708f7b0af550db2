import { expect, test } from "vitest";
import { eachTransport, listen } from "../../test/transports.ts";
import { createApp, get } from "../index.ts";

eachTransport((open) => {
  test("a request tells its parts", async () => {
    const show = get("/a b/{id}", { name: "show" }, (_, request) => ({
      line: [request.method, request.url.href, request.path, request.route.name, request.app === app],
      query: [request.query.get("q"), request.query.getAll("q"), request.query.get("none")],
      headers: [
        request.headers.get("X-Token"),
        request.headers.get("constructor"),
        new Map(request.headers).get("x-token"),
      ],
      cookies: [request.cookies.get("theme"), request.cookies.has("toString")],
      own: [request.state.seen, request.user],
    }));
    const mark = (request, next) => {
      request.state.seen = true;
      request.user = "ada";
      return next();
    };
    const app = createApp({ routes: [show], middleware: [mark] });
    const headers = { host: "example.com", "x-token": "t", cookie: "a=1; theme=dark%20blue" };
    expect(await (await (await open(app))("/a%20b/1?q=x+y&q=%2B", { headers })).json()).toEqual({
      line: ["GET", "http://example.com/a%20b/1?q=x+y&q=%2B", "/a%20b/1", "show", true],
      query: ["x y", ["x y", "+"], null],
      headers: ["t", null, "t"],
      cookies: ["dark blue", false],
      own: [true, "ada"],
    });
  });

  test.each(["a/b", "user@evil.example", "a:99999", "[::g]"])("the Host %s is a 400 once it is used", async (host) => {
    const fetch = await open(createApp({ routes: [get("/", (_, request) => request.url.href)] }));
    expect((await fetch("/", { headers: { host } })).status).toBe(400);
  });
});

const chain = {
  "x-forwarded-for": "192.0.2.1, 198.51.100.2",
  "x-forwarded-proto": "https",
  "x-forwarded-host": "shop.example",
};

test.each([
  [undefined, chain, "127.0.0.1 http 127.0.0.1"],
  [true, chain, "198.51.100.2 https shop.example"],
  [2, chain, "192.0.2.1 https shop.example"],
  [["127.0.0.1", "198.51.100.0/24"], chain, "192.0.2.1 https shop.example"],
  [["198.51.100.0/24"], chain, "127.0.0.1 http 127.0.0.1"],
  [true, { forwarded: 'for="[2001:db8::1]:80";proto=https;host=a.example' }, "2001:db8::1 https a.example"],
  [true, { "x-forwarded-for": "192.0.2.1", forwarded: "for=192.0.2.9;proto=https" }, "192.0.2.1 http 127.0.0.1"],
  [true, { "x-forwarded-for": "<script>" }, "127.0.0.1 http 127.0.0.1"],
])("with trustProxy %j, forwarded headers count only as far as it says (%#)", async (trustProxy, headers, expected) => {
  const who = get("/", (_, { client, scheme, url }) => `${client.host} ${scheme} ${url.hostname}`);
  const { url } = await listen(createApp({ trustProxy, routes: [who] }));
  expect(await (await fetch(url, { headers })).text()).toBe(expected);
});
