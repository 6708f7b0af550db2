import { join } from "node:path";
import type { launchChromium } from "@iolite/test-servers/servers";

type Browser = Awaited<ReturnType<typeof launchChromium>>;
type Page = Awaited<ReturnType<Browser["newPage"]>>;

/** Opens a page. `problems` gathers its errors, and its requests to other origins, none of which is let through. */
export async function openPage(browser: Browser, url: string) {
  const context = await browser.newContext({ viewport: { width: 1400, height: 900 } });
  const problems: string[] = [];
  const { origin } = new URL(url);
  await context.route(
    (target) => target.origin !== origin,
    (route) => {
      problems.push(`Asked for ${route.request().url()}`);
      return route.abort();
    },
  );
  context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  context.on("weberror", (failure) => problems.push(String(failure.error())));
  const page = await context.newPage();
  await page.goto(url);

  return {
    page,
    problems,
    /** Closes the page, after taking its picture if `IOLITE_TEST_SCREENSHOTS` names a folder. */
    async close(name: string): Promise<void> {
      const folder = process.env.IOLITE_TEST_SCREENSHOTS;
      if (folder) await page.screenshot({ path: join(folder, `${name}.png`) });
      await context.close();
    },
  };
}

/** In Swagger UI: Authorize with a password, then Try it out on a GET operation. Gives the status that it shows. */
export async function tryWithPassword(page: Page, login: { username: string; password: string }, path: string) {
  await page.locator(".auth-wrapper .authorize").click();
  const form = page.locator(".auth-container", { has: page.locator("#oauth_username") }).first();
  await form.locator("#oauth_username").fill(login.username);
  await form.locator("#oauth_password").fill(login.password);
  await form.locator("button.authorize").click();
  await page.getByRole("button", { name: "Remove authorization" }).waitFor();
  await page.locator(".close-modal").click();

  const operation = page.locator(".opblock-get", { has: page.locator(`[data-path="${path}"]`) }).first();
  await operation.locator(".opblock-summary-control").click();
  await operation.getByRole("button", { name: "Try it out" }).click();
  await operation.getByRole("button", { name: "Execute" }).click();
  const status = operation.locator(".live-responses-table tbody .response-col_status");
  await status.scrollIntoViewIfNeeded();
  return status.innerText();
}
