import { importByPath, locateModule } from "@iolite/settings/internal";
import { IoliteError } from "@iolite/types";

const WHAT = "The preload";

/** Imports a preload, and calls the export that it names. */
export async function runPreload(path: string): Promise<void> {
  const { file, name } = locateModule(path, WHAT);
  // The program's entry is running already, and may be waiting for this very call.
  if (name === undefined && file === entryFile()) return;
  const { named } = await importByPath(path, WHAT);
  if (!named) return;
  if (typeof named.value !== "function") {
    throw new IoliteError("IOLITE_PRELOAD_NOT_CALLABLE", `${WHAT} "${path}" names an export that is not a function.`, {
      hint: "Name a function to call, or leave the #export out to import the module only.",
    });
  }
  await named.value();
}

function entryFile(): string | undefined {
  try {
    return process.argv[1] && locateModule(process.argv[1], WHAT).file;
  } catch {
    return undefined;
  }
}
