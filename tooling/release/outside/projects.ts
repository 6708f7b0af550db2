import { cpSync, existsSync, mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject } from "vitest";
import { ROOT, withDependencies } from "../src/packages.ts";
import { folderAt } from "./folder.ts";

/** An empty project outside the checkout, whose commands get the `"oldest"` Node or the `"current"` one. */
export function emptyProject(node) {
  const project = folderAt(mkdtempSync(join(inject("scratch"), "project-")), inject("paths")[node]);
  project.write("package.json", '{ "type": "module" }');
  return project;
}

/** The tarballs of some packages and of those that they depend on, as words for a shell. */
export function tarballsOf(...names) {
  return withDependencies(...names)
    .map(({ tarball }) => `'${tarball}'`)
    .join(" ");
}

/** Runs one of `programs/`, which fails unless all is well. */
export async function expectToRun(project, name, node = "node") {
  project.write(name, readFileSync(join(import.meta.dirname, "programs", name)));
  expect(await project.run(`'${node}' ${name}`)).toBe("ok");
}

/** A new repository whose one commit is the working tree, so that changes are tested before they are committed. */
export async function copyOfRepository() {
  const copy = emptyProject("current");
  const files = await copy.run(`git -C '${ROOT}' ls-files -z --cached --others --exclude-standard`);
  for (const file of files.split("\0")) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy.path, file));
  }
  await copy.run("git init -q -b main && git config user.name Test && git config user.email test@example.com");
  await copy.run("git add -A && git commit -q --no-gpg-sign -m Copy");
  return copy;
}

/** Takes a project made by `createproject` through its README. */
export async function expectNewProjectToWork(project) {
  await project.run("npm install");
  expect(await project.run("npm test")).toMatch(/pass [1-9]\d*\n.*fail 0/);
  await project.run("npm run check");
  expect(await project.run("npx --no iolite migrate")).toContain("0001_notes");

  await project.serving("npm start -- --port 0", async (url) => {
    const headers = { "content-type": "application/json" };
    await fetch(`${url}/notes`, { method: "POST", headers, body: '{"title":"Buy stamps"}' });
    expect(await (await fetch(`${url}/notes`)).json()).toEqual([{ id: 1, title: "Buy stamps", done: false }]);
  });
}

/** Compiles against every subpath of `iolite`, its declarations included, with no optional peer installed. */
export async function expectTypes(project, subpaths) {
  // This one takes a collection of the peer that it is named for.
  const imports = subpaths
    .filter((name) => name !== "iolite/auth/mongodb")
    .map((name, index) => `export * as entry${index} from "${name}";`);
  project.write("entries.ts", imports.join("\n"));
  project.write("typed.ts", readFileSync(join(import.meta.dirname, "programs/typed.ts")));
  const options = "--ignoreConfig --strict --module nodenext --types node --declaration --outDir out";
  expect(await project.run(`npx --no -- tsc ${options} --skipLibCheck false entries.ts typed.ts`)).toBe("");
}
