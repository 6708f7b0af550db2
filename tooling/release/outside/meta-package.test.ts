import { beforeAll, expect, test } from "vitest";
import { packageNamed, packages, specifiersOf } from "../src/packages.ts";
import { emptyProject, expectNewProjectToWork, expectToRun, expectTypes, tarballsOf } from "./projects.ts";

const project = emptyProject("oldest");
beforeAll(() => project.run(`npm install ${tarballsOf("iolite")} typescript@7 @types/node@24`));

test("every package that says it runs on Node 20 loads there", async () => {
  const names = packages
    .filter(({ manifest }) => manifest.engines.node === ">=20" && manifest.name !== "iolite")
    .flatMap(specifiersOf);
  project.write("load.js", `${names.map((name) => `import "${name}";`).join("\n")}\nconsole.log(process.version);`);
  expect(await project.run("node load.js")).toMatch(/^v20\./);
});

test("the HTTP packages serve an app on Node 20", () => expectToRun(project, "http.js"));

test("every subpath has types", () => expectTypes(project, specifiersOf(packageNamed("iolite"))));

test("it creates a project that uses the same tarballs, migrates and serves", async () => {
  // Beside the first, so that it cannot borrow from that one's node_modules.
  const shop = project.in("../shop-from-tarballs");
  await project.run(`npx --no iolite createproject '${shop.path}'`);
  expect(JSON.parse(shop.read("package.json")).dependencies.iolite).toBe(`file:${packageNamed("iolite").tarball}`);
  await expectNewProjectToWork(shop);
});
