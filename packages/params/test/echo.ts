import { createApp, route } from "@iolite/core";

export { libraries, otherLibrary } from "../../schema/test/libraries.ts";

/** An app with one route. Calling it gives the status, and the inputs that the handler saw or else the answer. */
export function echo(inputs, { path = "/", ...options } = {}) {
  let seen: unknown;
  const handler = (values) => {
    seen = { ...values };
  };
  const app = createApp({ routes: [route(["GET", "POST"], path, { inputs, ...options }, handler)] });

  async function call(url = "/", init = {}) {
    seen = undefined;
    const response = await app.fetch(new Request(new URL(url, "http://localhost"), init));
    const text = await response.text();
    const errors = response.status === 422 ? JSON.parse(text).errors : [];
    const faults = errors.map(({ loc, type }) => `${loc.join(".")}: ${type}`);
    return { status: response.status, headers: response.headers, seen, text, errors, faults };
  }
  const post = (body, type?) => call("/", { method: "POST", body, headers: type ? { "content-type": type } : {} });

  return Object.assign(call, {
    app,
    post,
    json: (value) => post(JSON.stringify(value), "application/json"),
    form: (text) => post(text, "application/x-www-form-urlencoded"),
    multipart: (pairs) => post(toFormData(pairs)),
    async describe() {
      await app.start();
      return app.routes[0].describe();
    },
  });
}

export function toFormData(pairs) {
  const form = new FormData();
  for (const [name, value] of typeof pairs === "string" ? new URLSearchParams(pairs) : pairs) form.append(name, value);
  return form;
}

/** An input from outside this package that has inputs of its own, as a dependency does. */
export function nesting(children) {
  return { phase: "dependency", children: () => children, plan: () => (_, values) => ({ ...values }) };
}
