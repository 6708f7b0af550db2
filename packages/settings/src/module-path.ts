import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { IoliteError } from "@iolite/types";

type Exports = Readonly<Record<string, unknown>>;

/** A module that a path named, and the export after its `#`, if it has one. */
export interface PathTarget {
  readonly exports: Exports;
  readonly named: { readonly value: unknown } | undefined;
}

const imported = new Map<string, Exports>();

/** Imports `module` or `module#export`: a file from the working directory, or a package. `what` names it in errors. */
export async function importByPath(path: string, what: string): Promise<PathTarget> {
  const { file, name } = locateModule(path, what);
  const exports: Exports = imported.get(file) ?? (await import(/* @vite-ignore */ pathToFileURL(file).href));
  imported.set(file, exports);
  return pick(exports, name, path, what);
}

/** The same without waiting, for the first read of a lazy forwarder. */
export function requireByPath(path: string, what: string): PathTarget {
  const { file, name } = locateModule(path, what);
  try {
    return pick(imported.get(file) ?? createRequire(file)(file), name, path, what);
  } catch (cause) {
    if (!/^ERR_REQUIRE_/.test(Reflect.get(Object(cause), "code"))) throw cause;
    throw new IoliteError("IOLITE_SETTINGS_TOO_EARLY", `${what} "${path}" cannot be loaded at this point.`, {
      hint: "It awaits at its top level, or is still being imported. Read settings later, or import the class and configure it.",
      cause,
    });
  }
}

/** Splits a path and finds its file. */
export function locateModule(path: string, what: string): { file: string; name: string | undefined } {
  // A # at the very start is one of Node's subpath imports.
  const [, specifier = path, name] = /^(.+)#([^#/\\]+)$/.exec(path) ?? [];
  const { resolve: find } = createRequire(join(process.cwd(), "package.json"));
  const local = specifier.startsWith("file:") ? fileURLToPath(specifier) : resolve(specifier);
  for (const candidate of [local, specifier]) {
    try {
      return { file: find(candidate), name };
    } catch {
      // The next candidate, or the error below.
    }
  }
  throw new IoliteError("IOLITE_MODULE_NOT_FOUND", `${what} "${path}" names no file or package.`, {
    hint: `Write ./file.ts or ./file.ts#export, with the extension. Paths start from ${process.cwd()}.`,
  });
}

function pick(exports: Exports, name: string | undefined, path: string, what: string): PathTarget {
  if (name === undefined) return { exports, named: undefined };
  if (name in exports) return { exports, named: { value: exports[name] } };
  throw new IoliteError("IOLITE_MODULE_EXPORT_MISSING", `${what} "${path}" names an export that is not there.`, {
    hint: `The module exports ${Object.keys(exports).join(", ") || "nothing"}.`,
  });
}
