import { get, redirect, serve } from "@iolite/core";
import { openPage, tryWithPassword } from "@iolite/openapi-checks";
import { describeWith, launchChromium } from "@iolite/test-servers";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { everyFeature } from "./every-feature.ts";

const MARKUP = `</script></title><script>window.ran = true</script><img src="data:," onerror="window.ran = true">`;

describeWith("chromium", "the viewers", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  async function open(app, path, name) {
    const server = await serve(app, { port: 0 });
    const opened = await openPage(browser, new URL(path, server.url).href);
    onTestFinished(async () => {
      await opened.close(name);
      await server.close();
    });
    return opened;
  }

  test.each(["swagger", "redoc", "elements", "rapidoc"])(
    "%s shows the operations offline, and markup in a title or description stays text",
    async (viewer) => {
      const title = `Pets ${MARKUP}`;
      const swagger = { parameters: { note: MARKUP }, initOAuth: { appName: MARKUP } };
      const app = everyFeature({ title, description: `About **pets** ${MARKUP}`, swagger });
      const { page, problems } = await open(app, `/docs/${viewer}`, viewer);
      if (viewer === "elements") await page.getByTitle("pets", { exact: true }).click();
      await page.getByText("Add a pet").filter({ visible: true }).first().waitFor();
      await page.getByText(title).filter({ visible: true }).first().waitFor();
      await page
        .getByText(`About pets ${MARKUP.split("<img")[0]}`)
        .first()
        .waitFor();
      await page.waitForLoadState("networkidle");
      expect(await page.title()).toContain(title);
      expect(await page.evaluate("window.ran")).toBeUndefined();
      expect(problems).toEqual([]);
    },
    60_000,
  );

  test("under a root path, Swagger UI logs in with a password and tries an operation", async () => {
    const { page, problems } = await open(everyFeature({}, { rootPath: "/api" }), "/api/docs/swagger", "password");
    const paths = [];
    page.on("request", (request) => paths.push(new URL(request.url()).pathname));
    expect(await tryWithPassword(page, { username: "vet", password: "secret" }, "/me")).toBe("200");
    expect(paths).toEqual(expect.arrayContaining(["/api/token", "/api/me"]));
    expect(problems).toEqual([]);
  }, 60_000);

  test("the OAuth2 redirect page hands a provider's token to Swagger UI", async () => {
    const securitySchemes = { sso: { type: "oauth2", flows: { implicit: { authorizationUrl: "/sso", scopes: {} } } } };
    const provider = get("/sso", (_, { query }) =>
      redirect(`${query.get("redirect_uri")}#access_token=granted&state=${query.get("state")}`),
    );
    const app = everyFeature({ securitySchemes, swagger: { initOAuth: { clientId: "docs" } } }).add(provider);
    const { page, problems } = await open(app, "/docs/swagger", "redirect");
    await page.locator(".auth-wrapper .authorize").click();
    await page.locator(".auth-container", { hasText: "sso" }).locator("button.authorize").click();
    await page.getByRole("button", { name: "Remove authorization" }).waitFor();
    expect(await page.evaluate("ui.authSelectors.authorized().toJS().sso.token.access_token")).toBe("granted");
    expect(problems).toEqual([]);
  }, 60_000);
});
