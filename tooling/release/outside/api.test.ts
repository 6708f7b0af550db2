import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { apiReports } from "../src/api/report.ts";
import { emptyProject } from "./projects.ts";

const FOLDER = join(import.meta.dirname, "../api");
const MEND = 'If docs/compatibility.md allows this change, run "npm run api" and commit the result.';
const reports = apiReports();

test.each([...reports.keys()])("the public API of %s is the one in its report", (id) => {
  expect(reports.get(id), MEND).toBe(readFileSync(join(FOLDER, `${id}.txt`), "utf8"));
});

test("no package that has a report is gone", () => {
  expect(readdirSync(FOLDER).filter((file) => !reports.has(file.replace(".txt", "")))).toEqual([]);
});

test("a report shows a change to any type in a signature, and none to a comment or an unused type", () => {
  const project = emptyProject("current");
  project.write("dist/index.d.ts", 'export * as shelf from "./shelf.js";');
  project.write("dist/shelf.d.ts", 'export declare function find(options: import("./options.js").Options): void;');
  const manifest = { name: "sample", exports: { ".": { types: "./dist/index.d.ts" } } };
  const reportWith = (options) => {
    project.write("dist/options.d.ts", options);
    return apiReports([{ id: "sample", folder: project.path, manifest }]).get("sample");
  };

  const first = reportWith("export interface Options { limit?: number }");
  expect(reportWith("/** New. */ export interface Options { limit?: number }\nexport type Unused = 1;")).toBe(first);
  expect(reportWith("export interface Options { limit: number }")).toBe(first.replace("limit?", "limit"));
  expect(first).toContain("limit?: number");
});
