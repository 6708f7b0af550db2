import { once } from "node:events";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeProject, PACKAGES, projectAt, textAt, urlOf } from "./project.ts";

async function createShop() {
  const parent = makeProject({}, []);
  expect(await parent.run("createproject shop")).toMatchObject({ status: 0, stderr: "" });
  const shop = projectAt(join(parent.folder, "shop"));
  // What `npm install` does with the dependency on the checkout, without the registry that the others would need.
  expect(JSON.parse(shop.read("package.json")).dependencies.iolite).toBe(`file:${join(PACKAGES, "iolite")}`);
  shop.install(["iolite", "valibot", "@types/node"]);
  return shop;
}

test("a new project passes its tests, is served, reloads at an edit and runs its directive", async () => {
  const shop = await createShop();
  expect((await shop.run("createapp order-items")).stdout).toContain("orderItemsRoutes");
  shop.write(".env", shop.read(".env.example"));
  const tested = await shop.exec(["sh", "-c", JSON.parse(shop.read("package.json")).scripts.test], {
    DATABASE_URL: "sqlite:./real.db",
  });
  expect(tested).toMatchObject({ status: 0, stdout: expect.stringMatching(/pass 3\n.*fail 0/) });
  expect(shop.has("real.db")).toBe(false);

  expect(await shop.runAll("makemigrations --check", "migrate")).toMatchObject([
    { stdout: "No changes.\n" },
    { status: 0 },
  ]);
  const server = shop.start(["runserver", "--reload", "--port", "0"]);
  expect(await textAt(await urlOf(server))).toBe('{"message":"Hello from shop"}');

  shop.write("src/main.ts", shop.read("src/main.ts").replace("Hello from", "Welcome to"));
  await server.see(/main\.ts changed/);
  const url = await urlOf(server);
  expect(await textAt(url)).toBe('{"message":"Welcome to shop"}');

  expect(await shop.run(["run", "addnote", "Buy stamps"])).toEqual({
    status: 0,
    stdout: "Added note 1.\n",
    stderr: "",
  });
  expect(JSON.parse(await textAt(`${url}/notes`))).toEqual([{ id: 1, title: "Buy stamps", done: false }]);

  server.child.kill("SIGINT");
  expect(await server.ended).toMatchObject({ status: 0, stderr: "" });
  await expect(textAt(url)).rejects.toThrow();

  for (const again of await shop.runAll("createproject .", "createapp order-items")) {
    expect(again).toMatchObject({ status: 1, stderr: expect.stringContaining("IOLITE_FILE_EXISTS") });
  }
  expect(shop.read("src/main.ts")).toContain("Welcome to");
});

test.each(["start", "dev"])("SIGTERM to the shell of the %s script ends the server", async (script) => {
  const shop = await createShop();
  const line = `${JSON.parse(shop.read("package.json")).scripts[script]} --port 0`;
  const server = shop.startScript(line);
  const url = await urlOf(server);
  server.child.kill("SIGTERM");
  expect(await once(server.child, "exit")).toEqual([0, null]);
  await expect(textAt(url)).rejects.toThrow();
});

test("a new project compiles, and in production needs its database's URL and refuses debug", async () => {
  const shop = await createShop();
  await shop.run("createapp billing");
  const tsc = join(PACKAGES, "../node_modules/.bin/tsc");
  expect(await shop.exec([tsc, "--customConditions", "iolite-source"])).toMatchObject({ status: 0, stdout: "" });

  const check = (env) => shop.run("check", { env: { NODE_ENV: "production", ...env } });
  const DATABASE_URL = "sqlite::memory:";
  expect(
    await Promise.all([check(), check({ DATABASE_URL, IOLITE_DEBUG: "1" }), check({ DATABASE_URL })]),
  ).toMatchObject([
    { status: 1, stderr: expect.stringContaining("(DATABASE_URL): Required.") },
    { status: 1, stderr: expect.stringContaining("IOLITE_DEBUG") },
    { status: 0 },
  ]);
});
