import { STATUS_CODES } from "node:http";
import pino from "pino";
import { expect, test } from "vitest";
import { eachTransport, recordingLogger } from "../../test/transports.ts";
import * as core from "../index.ts";

const { abort, ClientError, createApp, get, HttpError, html, include, NotFound, onError, ServerError } = core;

const fail = (error) => () => {
  throw error;
};
const summary = async (pending) => {
  const response = await pending;
  return [response.status, await response.text()];
};

class Missing extends NotFound {}
class BookMissing extends Missing {}

test("every standard error status has a class, which matches by status", () => {
  const classes = Object.values(core).filter(
    (type) => type.prototype instanceof HttpError && Object.getPrototypeOf(type) !== HttpError,
  );
  const standard = Object.keys(STATUS_CODES)
    .map(Number)
    .filter((status) => status >= 400 && status !== 509);
  expect(classes.map((Class) => new Class().status).sort()).toEqual(standard);

  const error = new HttpError(404);
  const kinds = [NotFound, ClientError, ServerError, core.Gone, Missing].map((type) => error instanceof type);
  expect(kinds).toEqual([true, true, false, false, false]);
  expect(new BookMissing()).toBeInstanceOf(Missing);
});

eachTransport((open) => {
  const answer = async (handler, app = {}, options = {}) =>
    (await open(createApp({ logger: recordingLogger(), ...app, routes: [get("/", options, handler)] })))("/");

  test.each([
    [() => abort(404), [404, "Not Found"]],
    [() => abort(403, "No entry."), [403, "No entry."]],
    [() => abort(400, { field: "email" }), [400, '{"field":"email"}']],
    [() => abort(204, "ignored"), [204, ""]],
    [() => abort(304), [304, ""]],
    [() => abort(1000), [500, "Internal Server Error"]],
    [fail(new HttpError(503, "x", { response: html("<h1>Soon</h1>") })), [503, "<h1>Soon</h1>"]],
    [fail(new Error("password is x")), [500, "Internal Server Error"]],
    [fail(undefined), [500, "Internal Server Error"]],
  ])("error %# has its default rendering", async (handler, expected) => {
    expect(await summary(answer(handler))).toEqual(expected);
  });

  test("the most specific match wins, even from a farther level", async () => {
    const order = [BookMissing, Missing, 404, ClientError, HttpError, Error];
    for (const [index, winner] of order.entries()) {
      const nearer = order.slice(index + 1).map((match) => onError(match, () => "nearer"));
      const response = answer(
        fail(new BookMissing()),
        { errors: [onError(winner, () => "winner")] },
        { errors: nearer },
      );
      expect(await summary(response)).toEqual([404, "winner"]);
    }
  });

  test("between equal matches the nearest wins, and none reaches a sibling or a child app", async () => {
    const gone = get("/", () => abort(404));
    const routes = [
      include("/near", { errors: [onError(NotFound, () => "near")], routes: [gone] }),
      include("/sibling", { routes: [gone] }),
      include("/child", { app: createApp({ routes: [gone] }) }),
    ];
    const fetch = await open(createApp({ routes, errors: [onError(404, () => "app")] }));
    const bodies = ["/near", "/near/none", "/sibling", "/child", "/none"].map(async (path) =>
      (await fetch(path)).text(),
    );
    expect(await Promise.all(bodies)).toEqual(["near", "near", "app", "Not Found", "app"]);
  });

  test("a handler for 500 gets an unhandled error as its cause, and one for HttpError never does", async () => {
    const boom = fail(new TypeError("boom"));
    expect(await summary(answer(boom, { errors: [onError(500, (error) => error.cause.message)] }))).toEqual([
      500,
      "boom",
    ]);
    expect(await summary(answer(boom, { errors: [onError(HttpError, () => "no")] }))).toEqual([
      500,
      "Internal Server Error",
    ]);
  });

  test("errors in middleware, in another error handler and after the handler returned are handled", async () => {
    const errors = [
      onError(RangeError, fail(new SyntaxError())),
      onError(SyntaxError, () => "syntax"),
      onError(TypeError, () => "type"),
    ];
    const circular = {};
    circular.self = circular;
    expect(await summary(answer(() => "", { errors, middleware: [fail(new SyntaxError())] }))).toEqual([500, "syntax"]);
    expect(await summary(answer(fail(new RangeError()), { errors }))).toEqual([500, "syntax"]);
    expect(await summary(answer(() => circular, { errors }))).toEqual([500, "type"]);
    const rethrow = onError(Error, (error) => Promise.reject(error));
    expect(await summary(answer(() => abort(409), { errors: [rethrow] }))).toEqual([409, "Conflict"]);
  });

  test("middleware gets an unhandled error rendered, with its cause", async () => {
    const cors = async (_, next) => {
      const response = await next();
      response.headers.set("access-control-allow-origin", response.error.message);
      return response;
    };
    const response = await answer(fail(new Error("*")), { middleware: [cors] });
    expect([response.status, response.headers.get("access-control-allow-origin")]).toEqual([500, "*"]);
  });

  test.each([
    ["IOLITE_RESPONSE_MISSING", async (_, next) => void (await next())],
    ["IOLITE_RESPONSE_MISSING", (_, next) => Object.assign(next(), { body: { a: 1 } })],
    ["IOLITE_STATUS_INVALID", (_, next) => Object.assign(next(), { status: 42 })],
    ["IOLITE_NEXT_CALLED_TWICE", (_, next) => next() && next()],
  ])("a middleware's mistake is a 500 that logs %s", async (code, middleware) => {
    const logger = recordingLogger();
    expect((await answer(() => "", { logger, middleware: [middleware] })).status).toBe(500);
    expect(logger.lines).toMatchObject([{ err: { code } }]);
  });

  test("an error's headers stay when a handler writes its body", async () => {
    const response = await answer(() => abort(401, "x", { "WWW-Authenticate": "Basic" }), {
      errors: [onError(401, () => ({}))],
    });
    expect([response.status, response.headers.get("www-authenticate")]).toEqual([401, "Basic"]);
  });

  test("a stack is shown only with debug, and a pino logger gets the error", async () => {
    const lines = [];
    const logger = pino({}, { write: (line) => lines.push(JSON.parse(line)) });
    expect(await (await answer(fail(new Error("boom")), { debug: true, logger })).text()).toMatch(
      /Error: boom\n\s+at /,
    );
    expect(lines).toMatchObject([{ msg: "Request failed", err: { message: "boom" }, method: "GET", path: "/" }]);
  });

  test("problemDetails renders RFC 9457, and still logs and hides an unhandled error", async () => {
    const app = { errors: [core.problemDetails()], logger: recordingLogger() };
    const known = await answer(() => abort(409, { type: "/taken", name: "a" }), app);
    expect(known.headers.get("content-type")).toBe("application/problem+json");
    expect(await known.json()).toEqual({ type: "/taken", title: "Conflict", status: 409, instance: "/", name: "a" });
    const unknown = await answer(fail(new Error("secret")), app);
    expect(await unknown.json()).toEqual({
      type: "about:blank",
      title: "Internal Server Error",
      status: 500,
      instance: "/",
    });
    expect(app.logger.lines).toHaveLength(1);
  });
});
