import { describeWith, launchChromium } from "@iolite/test-servers";
import { expect, onTestFinished, test } from "vitest";
import { openConduit } from "./conduit.ts";

describeWith("chromium", "Conduit's admin", () => {
  test("a superuser logs in, and creates, edits and deletes a row", { timeout: 90_000 }, async () => {
    const { client, db, accounts } = await openConduit("sqlite::memory:", { transport: "socket" });
    onTestFinished(() => client.close());
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const password = crypto.randomUUID();
    await accounts.createSuperuser({ username: "root", email: "root@example.com", password });

    const page = await browser.newPage();
    const follow = (name) => page.getByRole("link", { name, exact: true }).first().click();
    const press = (name) =>
      Promise.all([page.waitForEvent("load"), page.getByRole("button", { name }).first().click()]);
    await page.goto(`${client.url}/admin`);
    await page.getByLabel(/username/i).fill("root");
    await page.getByLabel(/password/i).fill(password);
    await press(/log in/i);

    await follow("Tags");
    await follow("Add tag");
    await page.getByLabel("Name").fill("<b>dragons</b>");
    await press(/^Save$/);
    expect(await db.Tag.pluck("name")).toEqual(["<b>dragons</b>"]);

    await follow("<b>dragons</b>");
    await page.getByLabel("Name").fill("wyverns");
    await press(/^Save$/);
    expect(await db.Tag.pluck("name")).toEqual(["wyverns"]);

    await follow("wyverns");
    await follow("Delete");
    await page.waitForURL(/delete/);
    await press(/delete/i);
    expect(await db.Tag.count()).toBe(0);
  });
});
