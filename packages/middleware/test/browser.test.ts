import { get, html, post, put, websocket } from "@iolite/core";
import { upload } from "@iolite/params";
import { describeWith, launchChromium } from "@iolite/test-servers";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import {
  compression,
  cors,
  csrf,
  csrfToken,
  currentSession,
  securityHeaders,
  sessions,
  templates,
} from "../src/index.ts";
import { folderWith, open, SECRET } from "./harness.ts";

const FORM = `<form method="post" action="/save" enctype="multipart/form-data">
  <input type="hidden" name="_csrf" value="{{ csrfToken }}"><input type="file" name="file"><button>Save</button>
</form>
<script nonce="{{ cspNonce }}">document.title = "with nonce"</script><script>document.title = "without"</script>`;

describeWith("chromium", "in Chromium", () => {
  let browser = null;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  /** A site, and two others on ports of their own. All are one site to a cookie, so SameSite protects nothing here. */
  async function setUp() {
    const blank = () => open({ routes: [get("/", () => html("<body></body>"))] });
    const [friend, stranger, saved] = [(await blank()).url, (await blank()).url, []];
    const views = templates({ root: folderWith({ "form.liquid": FORM }) });
    const session = currentSession();
    const { url } = await open({
      middleware: [
        cors({ origins: [friend], credentials: true, exposeHeaders: ["X-Total"] }),
        compression({ minSize: 0 }),
        securityHeaders({ contentSecurityPolicy: "script-src 'nonce-{nonce}'" }),
        sessions({ secret: SECRET }),
        csrf({ trustedOrigins: [friend] }),
      ],
      routes: [
        get("/", { inputs: { session } }, (inputs, request) => {
          inputs.session.data.user = "ada";
          return views.page(request, "form");
        }),
        get("/token", { inputs: { csrfToken } }, (inputs) => inputs.csrfToken),
        get("/fail", () => JSON.parse("{")),
        put("/save", { inputs: { session } }, (inputs, request) => {
          request.response.headers.set("x-total", String(saved.push("put")));
          return inputs.session.data.user;
        }),
        post("/save", { inputs: { session, file: upload({ optional: true }) } }, async (inputs) => {
          saved.push(await inputs.file?.text());
          return `Saved for ${inputs.session.data.user}`;
        }),
        websocket("/socket", { inputs: { session } }, (inputs, socket) => socket.send(inputs.session.data.user)),
      ],
    });
    const context = await browser.newContext();
    onTestFinished(() => context.close());
    const page = await context.newPage();
    await page.goto(url);
    return { page, url, friend, stranger, saved, token: await page.inputValue("[name=_csrf]") };
  }

  const ask = (page, url, init) =>
    page.evaluate(
      ([target, options]) =>
        fetch(target, { credentials: "include", ...options }).then(
          async (response) => [response.status, await response.text(), response.headers.get("x-total")],
          () => "blocked",
        ),
      [url, init],
    );

  const connect = (page, url) =>
    page.evaluate(
      (target) =>
        new Promise((resolve) => {
          Object.assign(new WebSocket(target), {
            onmessage: ({ data }) => resolve(data),
            onerror: () => resolve("refused"),
          });
        }),
      `${url.replace("http", "ws")}/socket`,
    );

  async function submit(page) {
    await Promise.all([page.waitForURL("**/save"), page.click("button")]);
    return page.textContent("body");
  }

  test("the site's own form, socket and script with a nonce work, and its cookies are hidden", async () => {
    const { page, url, saved } = await setUp();
    expect([await page.title(), await page.evaluate("document.cookie")]).toEqual(["with nonce", ""]);
    expect(await connect(page, url)).toBe("ada");
    expect((await ask(page, "/save", { method: "PUT" }))[0]).toBe(403);
    await page.setInputFiles("[name=file]", { name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("hello") });
    expect([await submit(page), saved]).toEqual(["Saved for ada", ["hello"]]);
  });

  test("a listed origin reads and writes with cookies, and sees errors", async () => {
    const { page, url, friend } = await setUp();
    await page.goto(friend);
    const [, token] = await ask(page, `${url}/token`);
    const init = { method: "PUT", headers: { "X-CSRF-Token": token } };
    expect(await ask(page, `${url}/save`, init)).toEqual([200, "ada", "1"]);
    expect(await ask(page, `${url}/fail`)).toEqual([500, "Internal Server Error", null]);
    expect(await connect(page, url)).toBe("ada");
  });

  test("any other origin reads nothing and writes nothing, even with a good token", async () => {
    const { page, url, stranger, saved, token } = await setUp();
    await page.goto(stranger);
    expect(await ask(page, `${url}/token`)).toBe("blocked");
    expect(await ask(page, `${url}/save`, { method: "PUT", headers: { "X-CSRF-Token": token } })).toBe("blocked");
    expect(await connect(page, url)).toBe("refused");
    await page.setContent(
      `<form method="post" action="${url}/save"><input name="_csrf" value="${token}"><button>Win</button></form>`,
    );
    expect([await submit(page), saved]).toEqual(["CSRF check failed: the request is from another origin.", []]);
  });
});
