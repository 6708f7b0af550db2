import { IoliteError } from "@iolite/types";

export function invalidOption(problem: string, hint: string): IoliteError {
  return new IoliteError("IOLITE_SECURITY_OPTION_INVALID", problem, { hint });
}
