import { pathToFileURL } from "node:url";
import { describeWith } from "@iolite/test-servers";
import { startPostgres } from "@iolite/test-servers/servers";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { packageNamed, specifiersOf } from "../src/packages.ts";
import { copyOfRepository, emptyProject, expectNewProjectToWork, expectToRun, expectTypes } from "./projects.ts";

const iolite = packageNamed("iolite");
const project = emptyProject("oldest");
let url;

beforeAll(async () => {
  url = `git+${pathToFileURL((await copyOfRepository()).path)}`;
  await project.run(`npm install 'iolite@${url}' pg typescript@7 @types/node@24`);
});

test("it serves an app on Node 20", () => expectToRun(project, "http.js"));

test("every subpath loads", async () => {
  const imports = specifiersOf(iolite).map((name) => `import "${name}";`);
  project.write("load.js", `${imports.join("\n")}\nconsole.log("ok");`);
  expect(await project.run(`'${process.execPath}' load.js`)).toBe("ok");
});

test("every subpath has types", () => expectTypes(project, specifiersOf(iolite)));

describeWith("postgres", "an optional peer", () => {
  test("is found in the project", async () => {
    const postgres = await startPostgres();
    onTestFinished(() => postgres.close());
    project.env.DATABASE_URL = postgres.url;
    await expectToRun(project, "postgres.js", process.execPath);
  });
});

test("its command creates a project that uses the same URL, migrates and serves", async () => {
  // Beside the first, so that it cannot borrow from that one's node_modules.
  const shop = project.in("../shop-from-git");
  await project.run(`npx --no iolite createproject '${shop.path}'`);
  expect(JSON.parse(shop.read("package.json")).dependencies.iolite).toBe(url);
  await expectNewProjectToWork(shop);
});
