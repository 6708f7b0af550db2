import { assertKnownOptions, type Duration, toSeconds } from "@iolite/types";
import { invalidOption } from "../option-error.ts";
import { ALGORITHMS, type JwtAlgorithm, PUBLIC_KEY_ALGORITHMS } from "./algorithms.ts";
import type { JwtKey } from "./keys.ts";
import type { JwksOptions } from "./remote-keys.ts";

/** Give one source of keys: a `secret`, a `privateKey` or `publicKey`, a list of `keys`, or `jwks`. */
export interface JwtOptions extends Omit<JwtKey, "id"> {
  /** For rotation: the first key that can sign does, and all of them verify. */
  readonly keys?: readonly JwtKey[];
  /** The address of another issuer's JSON Web Key Set. */
  readonly jwks?: string | URL | JwksOptions;
  /** The only algorithms accepted. By default each key has one: HS256, RS256, that of its curve, or EdDSA. */
  readonly algorithms?: readonly JwtAlgorithm[];
  /** Demanded of a token as `iss`, and put in new ones. Of several, any is accepted and the first is put in. */
  readonly issuer?: string | readonly string[];
  /** Demanded of a token in `aud`, and put in new ones. Of several, any is accepted. */
  readonly audience?: string | readonly string[];
  /** Claims that a token must have, such as `exp`. */
  readonly requiredClaims?: readonly string[];
  /** How far two clocks may differ. The default is 0. */
  readonly leeway?: Duration;
  /** The default is 5 minutes. */
  readonly accessTokenLifetime?: Duration;
  /** The default is 1 day. */
  readonly refreshTokenLifetime?: Duration;
  /** The header that carries a token. The default is `Authorization`. */
  readonly header?: string;
  /** The word before the token. The default is `Bearer`, and `""` takes the whole header. */
  readonly scheme?: string;
  /** How many verified access tokens to remember. The default is 2,000, and 0 remembers none. */
  readonly cacheSize?: number;
}

const KNOWN: readonly (keyof JwtOptions)[] = [
  "secret",
  "privateKey",
  "publicKey",
  "keys",
  "jwks",
  "algorithms",
  "issuer",
  "audience",
  "requiredClaims",
  "leeway",
  "accessTokenLifetime",
  "refreshTokenLifetime",
  "header",
  "scheme",
  "cacheSize",
];

/** Checks the options, and fills in their defaults. Durations come out as seconds. */
export function readOptions(options: JwtOptions) {
  assertKnownOptions(options, KNOWN, "createJwt()");
  const { secret, privateKey, publicKey, keys, jwks, cacheSize = 2000 } = options;
  const sources = [secret ?? privateKey ?? publicKey, keys, jwks].filter((source) => source !== undefined);
  if (sources.length !== 1) {
    throw invalidOption(
      `createJwt() was given ${sources.length === 0 ? "no" : "more than one"} source of keys.`,
      "Give one of secret, privateKey or publicKey, keys and jwks. If it comes from a variable, is that set?",
    );
  }
  const supported = jwks === undefined ? ALGORITHMS : PUBLIC_KEY_ALGORITHMS;
  const algorithms = options.algorithms ?? supported;
  if (!Array.isArray(algorithms) || !algorithms.length || algorithms.some((each) => !supported.includes(each))) {
    throw invalidOption(
      `createJwt() cannot use the algorithms [${algorithms}].`,
      `List some of ${supported.join(", ")}.`,
    );
  }
  if (!Number.isSafeInteger(cacheSize) || cacheSize < 0) {
    throw invalidOption(`createJwt() has the cacheSize ${cacheSize}.`, "Give a whole number from 0 up.");
  }
  return {
    keys: keys ?? [{ secret, privateKey, publicKey }],
    algorithms: [...algorithms] as readonly JwtAlgorithm[],
    cacheSize,
    issuers: namesIn(options, "issuer"),
    audiences: namesIn(options, "audience"),
    requiredClaims: [...(options.requiredClaims ?? [])],
    leeway: toSeconds(options.leeway ?? 0, "leeway"),
    lifetimes: Object.freeze({
      access: toSeconds(options.accessTokenLifetime ?? "5m", "accessTokenLifetime"),
      refresh: toSeconds(options.refreshTokenLifetime ?? "1d", "refreshTokenLifetime"),
    }),
  };
}

function namesIn(options: JwtOptions, option: "issuer" | "audience"): string[] | undefined {
  const given = options[option];
  if (given === undefined) return undefined;
  const names = [given].flat();
  if (names.length > 0 && names.every((name) => typeof name === "string" && name !== "")) return names;
  throw invalidOption(`createJwt() has an empty ${option}.`, "Give a string or a list of them, or leave it out.");
}
