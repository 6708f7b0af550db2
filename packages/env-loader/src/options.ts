import type { EnvError } from "./env-error.ts";

/** A file's path, from the working directory. It must exist unless it is `optional`. */
export type EnvFile =
  | string
  | URL
  | {
      readonly path: string | URL;
      readonly optional?: boolean;
      /** For a file that is not UTF-8 and has no byte-order mark, such as `"windows-1252"`. */
      readonly encoding?: string;
    };

/** What to load, and how. From lowest to highest: `initial`, the process, `.env`, YAML, `overrides`. */
export interface EnvSources {
  readonly initial?: Readonly<Record<string, unknown>>;
  /** An object to read in place of `process.env`, or `false` for none. */
  readonly processEnv?: Readonly<Record<string, string | undefined>> | false;
  /** In a list, a later file wins. */
  readonly envFile?: EnvFile | readonly EnvFile[];
  /** In a list, a later file wins. */
  readonly yamlFile?: EnvFile | readonly EnvFile[];
  readonly overrides?: Readonly<Record<string, unknown>>;
  /** False turns a duplicate key, an unset variable, an unreadable `.env` line or a missing file into a warning. */
  readonly strict?: boolean;
  /** False keeps YAML nested under its top-level keys. The default makes keys such as `database.ports.0`. */
  readonly flatten?: boolean;
  /** False leaves every `$` in the files as it is. */
  readonly expand?: boolean;
  /** Takes the warnings of `strict: false`. The default is `process.emitWarning`. */
  readonly onWarning?: (warning: EnvError) => void;
}

/** The options of `loadEnv`. */
export interface EnvOptions extends EnvSources {
  /** Goes before the key in `get`, `has`, `sourceOf`, `set` and `delete`. */
  readonly prefix?: string;
  /** Makes `db_user` and `DB_USER` one key, exported in upper case. */
  readonly ignoreCase?: boolean;
  /** Lifts the process above both kinds of file, so that a stray file never beats a deployment. */
  readonly processEnvWins?: boolean;
}

export const SOURCE_OPTIONS = [
  "initial",
  "processEnv",
  "envFile",
  "yamlFile",
  "overrides",
  "strict",
  "flatten",
  "expand",
  "onWarning",
] satisfies (keyof EnvSources)[];

export const ENV_OPTIONS = [...SOURCE_OPTIONS, "prefix", "ignoreCase", "processEnvWins"] satisfies (keyof EnvOptions)[];
