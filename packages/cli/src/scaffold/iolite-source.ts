import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

type Specs = Readonly<Record<string, string>>;

/** How a new project depends on Iolite: the entries for its `package.json`. */
export interface IoliteSource {
  readonly dependencies: Specs;
  readonly overrides?: Specs;
}

interface Manifest {
  readonly version?: string;
  readonly dependencies?: Specs;
  readonly devDependencies?: Specs;
  readonly overrides?: Specs;
}

const OWN_FOLDER = fileURLToPath(new URL("../..", import.meta.url));

/** From `--iolite`: a version, a URL, or the path of a tarball or a checkout. */
export function givenSource(spec: string): IoliteSource {
  const path = spec.replace(/^file:/, "");
  const isLocal = /^(?:file:|\.)/.test(spec) || isAbsolute(spec) || existsSync(spec);
  if (!isLocal || spec.startsWith("file://")) return { dependencies: { iolite: spec } };
  const inCheckout = resolve(path, "packages/iolite");
  return { dependencies: { iolite: `file:${existsSync(inCheckout) ? inCheckout : resolve(path)}` } };
}

/** The way in which the package in `folder`, by default this one, was itself installed. */
export function installedSource(folder = OWN_FOLDER): IoliteSource {
  const marker = `${sep}node_modules${sep}`;
  if (!folder.includes(marker)) return { dependencies: { iolite: `file:${resolve(folder, "../iolite")}` } };

  // A project, or the folder that npx has made for one run. A global install has no manifest here.
  const host = folder.slice(0, folder.indexOf(marker));
  const { dependencies, devDependencies, overrides } = readManifest(host);
  const located = ownEntries({ ...devDependencies, ...dependencies }, host);
  const { version } = readManifest(join(host, "node_modules/iolite"));
  const pinned = ownEntries(overrides ?? {}, host);
  return {
    dependencies: { iolite: version ? `^${version}` : "latest", ...located },
    ...(Object.keys(pinned).length > 0 && { overrides: pinned }),
  };
}

/** Those of Iolite's packages that do not come from a registry, with their paths made absolute. */
function ownEntries(specs: Specs, host: string): Specs {
  const entries = Object.entries(specs)
    // npx installs a git URL under the name of the repository's root, whatever name it was given.
    .map(([name, spec]) => [name === "iolite-workspace" ? "iolite" : name, spec] as const)
    .filter(([name, spec]) => /^(?:iolite$|@iolite\/)/.test(name) && typeof spec === "string" && /\/|^file:/.test(spec))
    .map(([name, spec]) => {
      const path = /^(?:file:(?!\/\/)|(?=[./]))(.*)/.exec(spec)?.[1];
      return [name, path === undefined ? spec : `file:${resolve(host, path)}`];
    });
  return Object.fromEntries(entries);
}

function readManifest(folder: string): Manifest {
  const file = join(folder, "package.json");
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
}
