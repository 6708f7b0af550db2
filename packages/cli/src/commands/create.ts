import { existsSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { command } from "../command/command.ts";
import { usageError } from "../command/parse-args.ts";
import { givenSource, installedSource } from "../scaffold/iolite-source.ts";
import { packageName, projectManifest } from "../scaffold/manifest.ts";
import { readTemplate, writeNewFiles } from "../scaffold/template.ts";

export const createproject = command({
  args: {
    directory: { type: "positional", description: "The project's folder, which may exist." },
    iolite: {
      type: "string",
      valueHint: "source",
      description: "A version, URL, tarball or checkout to depend on. By default, where this command came from.",
    },
  },
  run({ directory, iolite }, { output }) {
    if (directory.trim() === "") throw usageError("DIRECTORY is blank.", 'Write "." for the current one.');
    const folder = resolve(directory);
    const name = packageName(basename(folder));
    const source = iolite ? givenSource(iolite) : installedSource();
    writeNewFiles(folder, { "package.json": projectManifest(name, source), ...readTemplate("project", { name }) });

    output(`Created ${folder}, with Iolite from ${source.dependencies.iolite}. Next:\n`);
    if (folder !== process.cwd()) output(`  cd ${forShell(directory)}`);
    for (const step of ["npm install", "npm test", "npm run dev"]) output(`  ${step}`);
  },
});

export const createapp = command({
  args: {
    name: { type: "positional", description: "Such as billing or order-items." },
    directory: {
      type: "string",
      valueHint: "folder",
      description: "Where its folder goes. By default src, if there is one.",
    },
  },
  run({ name, directory = existsSync("src") ? "src" : "." }, { output }) {
    if (!/^[a-z][a-z\d]*(?:[-_][a-z\d]+)*$/i.test(name)) {
      throw usageError(`"${name}" cannot name an app.`, "Use letters and digits, with - or _ between words.");
    }
    const identifier = name.replace(/[-_](.)/g, (_, letter: string) => letter.toUpperCase());
    const folder = resolve(directory, name);
    writeNewFiles(folder, readTemplate("app", { name, identifier }));

    const path = (file: string) => relative(process.cwd(), join(folder, file));
    output(`Created ${folder}. Next:\n`);
    output(`  Add ${identifier}Routes, from ${path("routes.ts")}, to the routes of your app.`);
    output(`  Add ${identifier}Models, from ${path("models.ts")}, to the models of your registry.`);
  },
});

function forShell(word: string): string {
  return /^[\w./\\:@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
