import { createApp, serve } from "@iolite/core";
import { describeWith, launchChromium } from "@iolite/test-servers";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { admin } from "../src/index.ts";
import { openDatabase, PASSWORD, SECRET } from "./harness.ts";
import { library } from "./library.ts";
import { awkward, specimens } from "./specimen.ts";

describeWith("chromium", "in Chromium", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  /** Logs in by keyboard. The test fails on a script's error, a dialog, or anything that the policy blocks. */
  async function enter(registry, contextOptions) {
    const { db, accounts } = await openDatabase(registry);
    const server = await serve(
      createApp({ routes: [admin({ db, accounts, secret: SECRET, timeZone: "America/New_York" })] }),
      { port: 0 },
    );
    const context = await browser.newContext({ baseURL: server.url, ...contextOptions });
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("dialog", (dialog) => faults.push(dialog.type()) && dialog.accept());
    page.on("console", (message) => {
      if (["error", "warning"].includes(message.type()) && !message.text().includes("status of 422"))
        faults.push(message.text());
    });
    onTestFinished(async () => {
      await context.close();
      await server.close();
      expect(faults).toEqual([]);
    });
    await page.goto("/admin");
    await page.getByLabel("Username or email").fill("root");
    await page.keyboard.press("Tab");
    await page.keyboard.insertText(PASSWORD);
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { name: "Overview" }).waitFor();
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    const follow = (name) => page.getByRole("link", { name, exact: true }).click();
    return { db, page, press, follow };
  }

  test.each([true, false])(
    "staff log in, then create, edit and delete a row, with scripts: %s",
    async (javaScriptEnabled) => {
      const { db, page, press, follow } = await enter(library, { javaScriptEnabled });
      const names = (first) =>
        [first, ...Array.from({ length: 60 }, (_, index) => `Other ${index}`)].map((name) => ({ name }));
      await db.Author.bulkCreate(names("Mary Shelley"));
      await db.Tag.bulkCreate(names("Gothic"));
      const find = async (label, text) => {
        await page.getByLabel(label).fill(text);
        await page.keyboard.press("Enter");
        await page.getByText(`1 match for “${text}”.`).waitFor();
      };
      const title = "<img src=x onerror=alert(1)>";

      await follow("Add book");
      await page.getByLabel("Title").fill(title);
      await find("Search authors", "shel");
      await page.getByRole("combobox", { name: "Author" }).selectOption({ label: "Mary Shelley" });
      await find("Search tags", "goth");
      await page.getByRole("checkbox", { name: "Gothic" }).check();
      await page.getByLabel("Price").fill("nine");
      await press("Save");
      await page.locator("#field-price-error").waitFor();
      await page.getByLabel("Price").fill("9.9");
      await page.keyboard.press("Enter");
      await page.getByText("was added.").waitFor();
      expect(await db.Book.with({ tags: true }).get()).toMatchObject({
        title,
        price: "9.90",
        authorId: 1,
        tags: [{ name: "Gothic" }],
      });

      await follow(title);
      await page.getByLabel("Title").fill("Frankenstein");
      await page.getByLabel("In stock").uncheck();
      await press("Save and keep editing");
      await page.getByText("was saved.").waitFor();
      expect(await db.Book.get()).toMatchObject({ title: "Frankenstein", inStock: false, authorId: 1 });

      await follow("Delete");
      await press("Delete book");
      await page.getByText("No books yet").waitFor();
      expect(await db.Book.count()).toBe(0);
    },
    90_000,
  );

  test("on a phone, pages fit, and a form sends back every value that it was not asked to change", async () => {
    const { db, page, press } = await enter(specimens, {
      viewport: { width: 360, height: 740 },
      timezoneId: "Asia/Tokyo",
    });
    const overflow = () => page.evaluate("document.documentElement.scrollWidth - innerWidth");
    const rows = await db.Specimen.bulkCreate([
      awkward,
      { ...awkward, either: null, moment: new Date("2026-01-01T10:00Z") },
    ]);
    await page.getByText("Menu").click();
    await page.getByRole("navigation", { name: "Models" }).getByText("Specimens").click();
    await page.getByRole("heading", { name: "Specimens", level: 1 }).waitFor();
    expect(await overflow()).toBe(0);
    for (const { id } of rows) {
      await page.goto(`/admin/specimen/${id}/edit`);
      expect(await overflow()).toBe(0);
      await press("Save");
      await page.getByText("had no changes to save.").waitFor();
    }
    expect(await db.Specimen.orderBy("id").all()).toEqual(rows);
  }, 90_000);
});
