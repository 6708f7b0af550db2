import { describe, expect, test } from "vitest";
import { find, manifestOf, PACKAGES, read, sourcesOf } from "../src/workspace.ts";

/** The table in the architecture page is the rule: what each package may import, besides `types`. */
const TABLE = new Map(
  [...read("docs/architecture.md").matchAll(/^\| `([\w-]+)` +\|[^|]*\|([^|]*)\|([^|]*)\|$/gm)].map(
    ([, name, own, others]) => {
      const names = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map((match) => match[1]);
      const allowed = own.trim() === "all" ? PACKAGES : ["types", ...names(own)];
      return [name, [...allowed.map((each) => `@iolite/${each}`), ...names(others)]];
    },
  ),
);

/** Statements at the start of a line, and calls: text in a comment or a template is neither. */
const IMPORT =
  /^(?:import|export)\b[^;"`]*?\bfrom "([^"]+)"|^(?! *(?:\*|\/\/))[^"`'\n]*?\b(?:import|require)\("([^"]+)"\)/gm;

function importsOf(name) {
  const code = (path) =>
    read(path).replace(/`(?:\\.|[^`\\])*`/gs, (literal) => (literal.includes("\nimport ") ? "``" : literal));
  const specifiers = sourcesOf(name).flatMap((path) =>
    [...code(path).matchAll(IMPORT)].map((match) => match[1] ?? match[2]),
  );
  const bare = specifiers.filter((specifier) => !/^(\.|node:)/.test(specifier));
  return [...new Set(bare.map((specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0]))];
}

test("the table has a row for each package and no other", () => {
  expect([...TABLE.keys()].sort()).toEqual([...PACKAGES].sort());
});

describe.each(PACKAGES)("%s", (name) => {
  const { dependencies, peerDependencies } = manifestOf(name);
  const declared = Object.keys({ ...dependencies, ...peerDependencies });

  test("depends only on what the table allows", () => {
    expect(declared.filter((each) => !TABLE.get(name)?.includes(each))).toEqual([]);
  });

  test("imports only what it depends on", () => {
    expect(importsOf(name).filter((each) => !declared.includes(each))).toEqual([]);
  });

  test("reaches no other package by a relative path", () => {
    const leaves = (path) =>
      [...read(path).matchAll(/from "((?:\.\.\/)+)/g)].some(([, up]) => up.length / 3 > path.split("/").length - 4);
    expect(sourcesOf(name).filter(leaves)).toEqual([]);
  });
});

test("the meta-package has a subpath for every entry point of every package, except the internal ones", () => {
  const expected = PACKAGES.filter((name) => name !== "iolite").flatMap((name) =>
    Object.keys(manifestOf(name).exports).map((subpath) => `./${name}${subpath.slice(1)}`),
  );
  const subpaths = Object.keys(manifestOf("iolite").exports);
  expect(subpaths.sort()).toEqual([".", ...expected.filter((subpath) => !subpath.endsWith("/internal"))].sort());
});

test("no example, template or page of the manual imports an internal entry", () => {
  const paths = find(["apps/**/*.ts", "packages/cli/templates/**/*.ts", "docs/*.md", "packages/*/README.md"]);
  expect(paths.filter((path) => /from "@iolite\/[\w-]+\/internal"/.test(read(path)))).toEqual([]);
});
