import { renameSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { makeProject } from "../../test/project.ts";
import { watchSources } from "./watch-sources.ts";

test("notices saves by rename and new folders, and passes over data and installed packages", async () => {
  const project = makeProject({ "src/main.ts": "", "node_modules/a/index.js": "" }, []);
  const seen = new Set();
  onTestFinished(watchSources([project.folder], (file) => seen.add(relative(project.folder, file))));
  const notices = async (path, change = () => project.write(path, "x")) => {
    seen.delete(path);
    change();
    await vi.waitFor(() => expect(seen).toContain(path), 10_000);
  };

  for (const path of ["app.db", "data.json", "node_modules/a/index.js", "src/.main.ts.swp"]) project.write(path, "x");
  for (let save = 0; save < 2; save++) {
    project.write("src/main.tmp", "x");
    await notices("src/main.ts", () =>
      renameSync(join(project.folder, "src/main.tmp"), join(project.folder, "src/main.ts")),
    );
  }
  await notices(".env");
  await notices("src/new/deep/a.ts");
  await notices("src/new/deep/b.ts");
  rmSync(join(project.folder, "src/new"), { recursive: true });
  await notices("src/new/deep/c.ts");
  await notices("src/new/deep/d.ts");
  expect([...seen].filter((path) => !path.startsWith("src/new/")).sort()).toEqual([".env", "src/main.ts"]);
});
