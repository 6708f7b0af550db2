import { checkAnswers, openPage, tryWithPassword, typeErrors, validationErrors } from "@iolite/openapi-checks";
import { describeWith, launchChromium } from "@iolite/test-servers";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { openShop, password } from "./shop.ts";

const login = { username: "admin", password };
let server;
let app;
let document;

beforeAll(async () => {
  server = await openShop("sqlite::memory:");
  app = server.app;
  document = await (await app.fetch("/openapi.json")).json();
});
afterAll(() => server.close());

test("the document is valid, and gives types that compile", async () => {
  expect(await validationErrors(document)).toEqual([]);
  const usage = `
    declare const book: paths["/books/{id}"]["get"]["responses"][200]["content"]["application/json"];
    const year: number = book.year;`;
  expect(await typeErrors(document, usage)).toEqual([]);
});

test("every answer is one that the document promises", async () => {
  const response = await fetch(`${server.url}/token`, { method: "POST", body: new URLSearchParams(login) });
  const admin = { authorization: `Bearer ${(await response.json()).access_token}` };
  const callers = [admin, { authorization: "Bearer forged" }];
  // Each registration and login hashes a password, so those get few requests.
  const { "/users": register, "/token": logIn, ...paths } = document.paths;
  await checkAnswers(app, { ...document, paths: { "/users": register, "/token": logIn } }, { runs: 3 });
  const statuses = await checkAnswers(app, { ...document, paths }, { callers, runs: 100 });
  expect([...statuses]).toEqual(expect.arrayContaining([200, 201, 401, 404]));
}, 60_000);

describeWith("chromium", "the viewers", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  test.each(["swagger", "redoc", "elements", "rapidoc"])(
    "%s shows the operations, with no error and no request to another host",
    async (viewer) => {
      const { page, problems, close } = await openPage(browser, `${server.url}/docs/${viewer}`);
      onTestFinished(() => close(`bookshop-${viewer}`));
      if (viewer === "elements") await page.getByTitle("books", { exact: true }).click();
      const addBook = page.getByText("Add a book").filter({ visible: true }).first();
      // In RapiDoc the row around the text takes the click.
      await addBook.click({ force: viewer === "rapidoc" });
      await page.getByText("genre").filter({ visible: true }).first().waitFor();
      await page.waitForLoadState("networkidle");
      expect(problems).toEqual([]);
    },
    60_000,
  );

  test("in Swagger UI, Authorize with a password and then Try it out gives a 200", async () => {
    const { page, problems, close } = await openPage(browser, `${server.url}/docs/swagger`);
    onTestFinished(() => close("bookshop-password"));
    expect(await tryWithPassword(page, login, "/me")).toBe("200");
    expect(problems).toEqual([]);
  }, 60_000);
});
