import { IoliteError } from "@iolite/types";

/** One wrong or missing setting. It never holds the value. */
export interface SettingsProblem {
  readonly setting: string;
  /** The variable that sets it, if it has one. */
  readonly variable?: string;
  /** Where the wrong value is, such as `.env, line 3`. */
  readonly source?: string;
  readonly message: string;
}

/** Everything that is wrong with one set of settings. */
export class SettingsError extends IoliteError {
  readonly problems: readonly SettingsProblem[];

  constructor(owner: string, problems: readonly SettingsProblem[]) {
    const lines = problems.map(({ setting, variable, source, message }) => {
      const where = [variable, source].filter(Boolean).join(" in ");
      return `\n  - ${setting}${where && ` (${where})`}: ${message}`;
    });
    const count = problems.length === 1 ? "a wrong or missing setting" : `${problems.length} wrong or missing settings`;
    super("IOLITE_SETTINGS_INVALID", `${owner} has ${count}:${lines.join("")}`);
    this.problems = problems;
  }
}
