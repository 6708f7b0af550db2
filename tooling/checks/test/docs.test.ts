import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { find, PACKAGES, ROOT, read } from "../src/workspace.ts";

const PAGES = find(["{README,CONTRIBUTING}.md", "docs/**/*.md", "{packages,apps}/*/README.md"]);
const withoutCode = (page) => read(page).replace(/^```.*?^```/gms, "");

function anchorsOf(page) {
  const headings = [...withoutCode(page).matchAll(/^#+ (.*)$/gm)];
  return headings.map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w\- ]/g, "")
      .replaceAll(" ", "-"),
  );
}

test("every link leads to a file, and to a heading that it has", () => {
  const broken = PAGES.flatMap((page) =>
    [
      ...withoutCode(page)
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)]*)\)/g),
    ].flatMap(([, link]) => {
      const [file, anchor] = link.split("#");
      const target = file ? join(dirname(page), file) : page;
      return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

// A sample that begins with a comment such as `// src/app.ts` is that file, so the others on its page can import it.
test("every TypeScript sample compiles against the built packages", { timeout: 180_000 }, () => {
  const folder = join(ROOT, "tooling/checks/.samples");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, "node_modules/@iolite"), { recursive: true });
  for (const name of PACKAGES) {
    symlinkSync(
      join(ROOT, "packages", name),
      join(folder, "node_modules", name === "iolite" ? name : `@iolite/${name}`),
      "junction",
    );
  }

  let count = 0;
  for (const page of PAGES) {
    const text = read(page);
    for (const { 1: code, index } of text.matchAll(/^ *```ts\n(.*?)^ *```/gms)) {
      const own = /^\/\/ ([\w/.-]+\.ts)\n/.exec(code)?.[1];
      const path = join(folder, page, own ?? `line-${text.slice(0, index).split("\n").length}.ts`);
      mkdirSync(dirname(path), { recursive: true });
      // A later version of a file replaces the earlier for importers, and the earlier is still checked beside it.
      if (existsSync(path)) writeFileSync(path.replace(/\.ts$/, `.${count}.ts`), read(path.slice(ROOT.length)));
      writeFileSync(path, code);
      count++;
    }
  }
  const config = {
    extends: "../../config/tsconfig.base.json",
    compilerOptions: { noEmit: true, moduleDetection: "force" },
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const { stdout, status } = spawnSync(join(ROOT, "node_modules/.bin/tsc"), ["-p", "."], {
    cwd: folder,
    encoding: "utf8",
  });

  expect(count).toBeGreaterThan(20);
  expect(stdout).toBe("");
  expect(status).toBe(0);
  rmSync(folder, { recursive: true });
});
