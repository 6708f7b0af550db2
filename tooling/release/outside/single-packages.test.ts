import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { emptyProject, expectToRun, tarballsOf } from "./projects.ts";

test.each([
  { names: ["core", "params"], node: "oldest", brings: ["routing", "schema", "types"] },
  { names: ["routing"], node: "oldest", brings: ["types"] },
  { names: ["di"], node: "oldest", brings: ["types"] },
  { names: ["env-loader"], node: "oldest", brings: ["types"] },
  { names: ["cache"], node: "oldest", brings: ["env-loader", "schema", "settings", "types"] },
  { names: ["orm"], node: "current", brings: ["env-loader", "orm-settings", "schema", "settings", "types"] },
])("$names works with only its own dependencies, on the $node Node", async ({ names, node, brings }) => {
  const project = emptyProject(node);
  await project.run(`npm install --engine-strict ${tarballsOf(...names.map((name) => `@iolite/${name}`))}`);
  expect(readdirSync(join(project.path, "node_modules/@iolite"))).toEqual([...names, ...brings].sort());
  await expectToRun(project, `${names.join("-")}.js`);
});
