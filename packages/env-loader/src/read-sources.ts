import type { Definition, Layer } from "./definition.ts";
import { EnvError, type Report } from "./env-error.ts";
import type { EnvFile, EnvSources } from "./options.ts";
import { parseDotenv } from "./parse-dotenv.ts";
import { readTextFile, type TextFile } from "./read-file.ts";
import { yamlDefinitions } from "./yaml-definitions.ts";

export interface ReadContext {
  readonly report: Report;
  /** The form in which two spellings of one key are equal. */
  normalize(key: string): string;
  /** Whether an earlier load defined the key. */
  isDefined(key: string): boolean;
}

/** Reads what one load names: a list of definitions for each object and file, in the order given. */
export function readSources(sources: EnvSources, { report, normalize, isDefined }: ReadContext): Definition[][] {
  const { expand = true, flatten = true, processEnv } = sources;
  const isInherited = (name: string) => isDefined(name) || (!!processEnv && Object.hasOwn(processEnv, name));

  const fromFiles = (files: EnvFile | readonly EnvFile[] = [], parse: (source: TextFile) => Definition[]) =>
    [files].flat().map((file) => {
      const source = readTextFile(file, report);
      const definitions = source ? parse(source) : [];
      const lines = new Map<string, number | undefined>();
      for (const { key, file, line } of definitions) {
        const first = lines.get(normalize(key));
        const place = { file, line, hint: "Remove one of the two." };
        if (first) report(new EnvError("IOLITE_ENV_DUPLICATE", `${key} is already set on line ${first}.`, place));
        else lines.set(normalize(key), line);
      }
      return definitions;
    });

  return [
    fromObject(sources.initial, "initial"),
    fromObject(processEnv || undefined, "process"),
    ...fromFiles(sources.envFile, (source) => parseDotenv(source, { expand, report, isInherited })),
    ...fromFiles(sources.yamlFile, (source) => yamlDefinitions(source, { expand, flatten, report })),
    fromObject(sources.overrides, "overrides"),
  ];
}

function fromObject(values: Readonly<Record<string, unknown>> = {}, layer: Layer): Definition[] {
  return Object.entries(values).flatMap(([key, value]) => (value === undefined ? [] : [{ key, layer, value }]));
}
