import { once } from "node:events";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { json } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { packageNamed, packages, ROOT } from "../src/packages.ts";
import { copyOfRepository } from "./projects.ts";

/** A registry on loopback that has every package at today's version, and keeps what it is sent. */
async function startRegistry() {
  const published = [];
  const server = createServer(async (request, response) => {
    response.setHeader("content-type", "application/json");
    if (request.method === "PUT") {
      published.push(...Object.values((await json(request)).versions));
      return response.end("{}");
    }
    const found = packages.find(({ manifest }) => `/${manifest.name}` === decodeURIComponent(request.url));
    if (!found) return response.writeHead(404).end("{}");
    const { name, version } = found.manifest;
    response.end(
      JSON.stringify({ name, "dist-tags": { latest: version }, versions: { [version]: { name, version } } }),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  return { host: `127.0.0.1:${server.address().port}`, published };
}

/** Takes away every setting that could name a real registry, or let one be written to. */
function confine(folder, host) {
  for (const name of Object.keys(folder.env)) if (/^p?npm_|_TOKEN$|_proxy$/i.test(name)) delete folder.env[name];
  folder.write("home/.npmrc", `registry=http://${host}/\n//${host}/:_authToken=test\n`);
  const HOME = join(folder.path, "home");
  Object.assign(folder.env, { HOME, XDG_CONFIG_HOME: HOME, npm_config_globalconfig: join(HOME, "none") });
}

test("a package that others depend on is versioned and published alone", async () => {
  const repository = await copyOfRepository();
  repository.env.PATH += delimiter + join(ROOT, "node_modules/.bin");
  await repository.run("pnpm install --filter . --filter-prod @iolite/di... --ignore-scripts && rm -f .changeset/*.md");
  await repository.run(`cp -R '${packageNamed("@iolite/di").folder}/dist' packages/di/`);
  repository.write(".changeset/mend.md", '---\n"@iolite/di": patch\n---\n\nMend a fault.\n');
  await repository.run("git add -A && git commit -q --no-gpg-sign -m Mend");

  await repository.run("changeset version");
  expect((await repository.run("git add -A && git diff --cached --name-only")).split("\n")).toEqual([
    ".changeset/mend.md",
    "packages/di/CHANGELOG.md",
    "packages/di/package.json",
  ]);
  await repository.run("git commit -q --no-gpg-sign -m Release");

  const registry = await startRegistry();
  confine(repository, registry.host);
  for (const client of ["npm", "pnpm"]) {
    expect(await repository.run(`${client} config get registry`)).toBe(`http://${registry.host}/`);
  }
  await repository.run("changeset publish");

  const { version } = JSON.parse(repository.read("packages/di/package.json"));
  const dependencies = { "@iolite/types": `^${packageNamed("@iolite/types").manifest.version}` };
  expect(registry.published).toMatchObject([{ name: "@iolite/di", version, dependencies }]);
  expect(await repository.run("git tag")).toBe(`@iolite/di@${version}`);
});
