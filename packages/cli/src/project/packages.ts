import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { IoliteError } from "@iolite/types";

/** What commands borrow from the project, by its subpath of `iolite`. This package installs none of them. */
export interface Packages {
  auth: typeof import("@iolite/auth");
  core: typeof import("@iolite/core");
  di: typeof import("@iolite/di");
  jobs: typeof import("@iolite/jobs");
  openapi: typeof import("@iolite/openapi");
  "orm-settings": typeof import("@iolite/orm-settings");
  "orm/migrations": typeof import("@iolite/orm/migrations");
}

/** Packages that a project may have only through another, where a strict installer keeps them out of its reach. */
const BROUGHT_BY: Partial<Record<keyof Packages, string>> = { di: "jobs", "orm-settings": "orm" };

/** Imports the copy of a package that a file in `folder` would get, so that the two share their state. */
export async function findPackage<Name extends keyof Packages>(
  name: Name,
  folder: string,
): Promise<Packages[Name] | undefined> {
  const bringer = BROUGHT_BY[name];
  const through = bringer && locate("@iolite/", bringer, folder);
  const file =
    locate("iolite/", name, folder) ??
    locate("@iolite/", name, folder) ??
    (through && locate("@iolite/", name, dirname(through)));
  return file ? await import(pathToFileURL(file).href) : undefined;
}

export function packageMissing(name: keyof Packages, folder: string): IoliteError {
  const install = `@iolite/${name.split("/")[0]}`;
  return new IoliteError("IOLITE_PACKAGE_MISSING", `This command needs ${install}, which ${folder} does not have.`, {
    hint: `Run "npm install" there, or add it with "npm install iolite" or "npm install ${install}".`,
  });
}

function locate(prefix: "iolite/" | "@iolite/", name: string, folder: string): string | undefined {
  const installed = prefix === "iolite/" ? "iolite" : prefix + name.split("/")[0];
  // `require` would go on to NODE_PATH, where the app's own `import` does not look.
  for (let at = folder; !existsSync(join(at, "node_modules", installed)); at = dirname(at)) {
    if (dirname(at) === at) return undefined;
  }
  return createRequire(join(folder, "package.json")).resolve(prefix + name);
}
