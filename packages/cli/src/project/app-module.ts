import { statSync } from "node:fs";
import { relative, resolve } from "node:path";
import { IoliteError } from "@iolite/types";

/** A module that may hold the app, and the export that was named after its `#`. */
export interface AppModule {
  readonly file: string;
  readonly name?: string;
}

const EXTENSIONS = [".ts", ".mts", ".js", ".mjs"];

/** Reads `./main.ts` or `./main.ts#export`. `origin` says where that was written. */
export function namedModule(path: string, origin: string): AppModule {
  const [, given = path, name] = /^(.+)#([^#/\\]+)$/.exec(path) ?? [];
  const file = ["", ...EXTENSIONS].map((extension) => resolve(given + extension)).find(isFile);
  if (file) return { file, name };
  throw new IoliteError("IOLITE_APP_NOT_FOUND", `${origin} names "${given}", which is no file in ${process.cwd()}.`, {
    hint: "Write ./main.ts, or ./main.ts#export.",
  });
}

/** The modules that are tried when none is named, in their order. */
export function usualModules(): AppModule[] {
  return [".", "src"]
    .flatMap((folder) => ["main", "app", "application"].map((name) => resolve(folder, name)))
    .flatMap((stem) => EXTENSIONS.map((extension) => stem + extension).find(isFile) ?? [])
    .map((file) => ({ file }));
}

export function labelOf({ file, name }: AppModule): string {
  return relative(process.cwd(), file) + (name ? `#${name}` : "");
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
