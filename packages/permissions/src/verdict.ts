import { HttpError, type Refusal } from "@iolite/types";

/** A permission's answer, once it is known to be one. */
export type Verdict = true | Refusal;

export const FORBIDDEN: Refusal = Object.freeze({ status: 403 });

function isRefusal(answer: unknown): answer is Refusal {
  if (typeof answer !== "object" || answer === null || !("status" in answer)) return false;
  return answer.status === 401 || answer.status === 403;
}

/** Reads a check's answer. `refusal` stands for a plain no. */
export function toVerdict(answer: unknown, refusal: Refusal): Verdict {
  if (answer === true || isRefusal(answer)) return answer;
  if (!answer) return refusal;
  // A row or a string is neither yes nor no. As a no, it would make `not(isBanned)` let the banned in.
  throw new HttpError(403, refusal.message);
}
