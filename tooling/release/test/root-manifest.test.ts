import { expect, test } from "vitest";
import { fieldsForGitInstall, readRootManifest } from "../src/root-manifest.ts";

test("the root has the version, subpaths and libraries that an install from git needs", () => {
  const { version, exports, dependencies } = readRootManifest();
  expect({ version, exports, dependencies }, 'Run "npm run sync-root".').toEqual(fieldsForGitInstall());
});

test("the root names no workspace range, which npm cannot read", () => {
  expect(JSON.stringify(readRootManifest())).not.toContain('"workspace:');
});
