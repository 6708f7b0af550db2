import { ormSettings } from "@iolite/orm-settings";
import { IoliteError } from "@iolite/types";
import { fileSystemStorage } from "./file-system-storage.ts";
import type { Storage } from "./storage.ts";

const METHODS = ["save", "open", "url", "size", "delete"];

/** A storage of the `storages` setting. Unless that has a `default`, the default is a folder at `mediaRoot`. */
export function getStorage(name = "default"): Storage {
  const storages = new Map(Object.entries({ default: {}, ...ormSettings.storages }));
  const entry = storages.get(name);
  if (!entry) {
    throw new IoliteError("IOLITE_STORAGE_UNKNOWN", `There is no storage "${name}".`, {
      hint: `Add it to the storages setting, which has ${[...storages.keys()].join(", ")}.`,
    });
  }
  const lacking = METHODS.filter((method) => typeof Reflect.get(entry, method) !== "function");
  if (lacking.length === METHODS.length) return fileSystemStorage(entry);
  // The settings cannot name the exact contract, which is this package's.
  if (!lacking.length) return entry as Storage;
  throw new IoliteError("IOLITE_STORAGE_INVALID", `The storage "${name}" has no ${lacking.join("(), ")}().`, {
    hint: `A storage has ${METHODS.join(", ")}.`,
  });
}
