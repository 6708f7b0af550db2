import { HttpError, type HttpRequest, isHttpError, type Refusal } from "@iolite/types";

/** Why one member of an `anyOf` did not grant: what it answered, or what it threw. */
export type Objection = Refusal | HttpError;

/** Keeps an error that says this caller is not the one wanted. Any other is thrown on. */
export function asObjection(error: unknown): HttpError {
  if (isHttpError(error) && (error.status === 401 || error.status === 403 || error.status === 422)) return error;
  throw error;
}

/**
 * The answer when no member granted: 401 if logging in would help, or else 403. If any member threw, so does this,
 * so that a `not` around it cannot turn the error into a grant.
 */
export function refuseWith(objections: readonly Objection[], request: HttpRequest): Refusal {
  const order = request.user ? [403, 401, 422] : [401, 403, 422];
  const ranked = objections.toSorted((a, b) => order.indexOf(a.status) - order.indexOf(b.status));
  // An `anyOf` has at least one member.
  const first = ranked[0] as Objection;
  if (!isHttpError(first) && !objections.some(isHttpError)) return first;

  const peers = ranked.filter((objection) => objection.status === first.status);
  if (isHttpError(first) && (first.status !== 401 || peers.length === 1)) throw first;
  const headers = first.status === 401 ? { "www-authenticate": challengesOf(peers, request) } : undefined;
  const cause = objections.find(isHttpError);
  throw new HttpError(first.status, isHttpError(first) ? first.detail : first.message, { headers, cause });
}

/** Every way in. A thrown challenge may say what was wrong, so it stands in for the described one of its scheme. */
function challengesOf(objections: readonly Objection[], request: HttpRequest): string {
  const thrown = objections.filter(isHttpError).flatMap(challengesIn);
  const schemeOf = (challenge: string) => challenge.split(" ", 1)[0]?.toLowerCase();
  const described = (request.route?.describe().security ?? [])
    .flatMap((alternative) => alternative.flatMap(({ challenge }) => challenge ?? []))
    .filter((challenge) => !thrown.some((other) => schemeOf(other) === schemeOf(challenge)));
  return [...new Set([...thrown, ...described])].join(", ") || "Bearer";
}

function challengesIn({ headers = {} }: HttpError): string[] {
  const lines = Symbol.iterator in headers ? [...headers] : Object.entries(headers);
  return lines.flatMap(([name, value]) => (name.toLowerCase() === "www-authenticate" ? value : []));
}
