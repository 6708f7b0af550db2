import { expect, test } from "vitest";
import { createApp, get, text } from "../index.ts";

const passOn = (_, next) => next();
const rebuild = async (_, next) => text("new", { headers: (await next()).headers });
const replace = async (_, next) => (await next()) && text("new");

async function headersAfter(change, middleware = []) {
  const route = get("/", { middleware }, (_, { response }) => change(response));
  return (await createApp({ routes: [route] }).fetch("/")).headers;
}

const pairs = (headers) => headers.getSetCookie().map((line) => line.split(";")[0]);

test.each([[[]], [[passOn, passOn]], [[passOn, rebuild]], [[replace]]])(
  "every cookie is sent once and in order, however alike they are",
  async (middleware) => {
    const headers = await headersAfter((response) => {
      response.setCookie("user_id", "1");
      response.setCookie("id", "1");
      response.deleteCookie("id");
      response.setCookie("id", "1");
    }, middleware);
    expect(pairs(headers)).toEqual(["user_id=1", "id=1", "id=", "id=1"]);
  },
);

test("a cookie's value may hold half a surrogate pair", async () => {
  const headers = await headersAfter((response) => response.setCookie("name", "😀😀".slice(0, 3)));
  expect(pairs(headers)).toEqual([`name=${encodeURIComponent("😀\ufffd")}`]);
});

test("Vary is merged name by name", async () => {
  const headers = await headersAfter((response) => {
    response.headers.set("vary", "Accept, Origin");
    return text("", { headers: { vary: "Accept-Encoding, Origin" } });
  });
  expect(headers.get("vary")).toBe("Accept-Encoding, Origin, Accept");
});

test.each(["__Host-id", "__secure-id"])("%s is secure, since browsers know its prefix in any case", async (name) => {
  expect((await headersAfter((response) => response.setCookie(name, "1"))).get("set-cookie")).toContain("; Secure");
});
