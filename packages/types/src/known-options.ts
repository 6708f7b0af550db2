import { IoliteError } from "./iolite-error.ts";

/** Refuses a misspelt option, which would otherwise do nothing in silence. `owner` names what was given it. */
export function assertKnownOptions(options: object, known: readonly string[], owner: string, route?: string): void {
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    throw new IoliteError("IOLITE_OPTION_UNKNOWN", `${owner} has no option "${key}".`, {
      hint: `Its options are ${known.join(", ")}.`,
      route,
    });
  }
}
