import { assertKnownOptions, type Duration, IoliteError, toMilliseconds } from "@iolite/types";
import type { CryptoKey, ExportedJWKSCache, JWKSCacheInput, RemoteJWKSet } from "jose";
import { invalidOption } from "../option-error.ts";
import type { KeySource } from "./key-source.ts";
import { loadJose } from "./load-jose.ts";

/** Another issuer's published keys. */
export interface JwksOptions {
  readonly url: string | URL;
  /** How long fetched keys are trusted, and so how long a withdrawn key may still work. The default is 10 minutes. */
  readonly maxAge?: Duration;
  /** How soon after a fetch a token with an unknown key may cause another. The default is 30 seconds. */
  readonly cooldown?: Duration;
  /** The default is 5 seconds. */
  readonly timeout?: Duration;
}

export function remoteKeys(given: string | URL | JwksOptions): KeySource {
  const options: JwksOptions = typeof given === "string" || given instanceof URL ? { url: given } : given;
  assertKnownOptions(options, ["url", "maxAge", "cooldown", "timeout"], "jwks");
  const url = readUrl(String(options.url));
  const timing = {
    cacheMaxAge: toMilliseconds(options.maxAge ?? "10m", "jwks.maxAge"),
    cooldownDuration: toMilliseconds(options.cooldown ?? "30s", "jwks.cooldown"),
    timeoutDuration: Math.ceil(toMilliseconds(options.timeout ?? "5s", "jwks.timeout")),
  };
  // jose puts a new object here after every fetch, which tells one edition of the keys from the next.
  const fetched: Partial<ExportedJWKSCache> = {};
  let remote: RemoteJWKSet | undefined;

  return {
    edition: () => (remote?.fresh ? fetched.jwks : undefined),
    async candidates(header) {
      const { createRemoteJWKSet, errors, jwksCache } = await loadJose();
      // The cache is still empty here, which is one of the two shapes that jose takes.
      remote ??= createRemoteJWKSet(url, { ...timing, [jwksCache]: fetched as JWKSCacheInput });
      try {
        return [await remote(header)];
      } catch (cause) {
        if (cause instanceof errors.JWKSNoMatchingKey) return [];
        if (!(cause instanceof errors.JWKSMultipleMatchingKeys)) throw unavailable(url, cause);
        const keys: CryptoKey[] = [];
        for await (const key of cause) keys.push(key);
        return keys;
      }
    },
  };
}

function readUrl(text: string): URL {
  if (/^https?:/i.test(text) && URL.canParse(text)) return new URL(text);
  throw invalidOption("jwks is not an HTTP address.", "Give the whole URL of the key set, with its https://.");
}

/** Not a 401: the token may be good, and a client that is told otherwise throws it away. */
function unavailable(url: URL, cause: unknown): IoliteError {
  return new IoliteError("IOLITE_JWKS_UNAVAILABLE", `The keys at ${url.origin}${url.pathname} cannot be had.`, {
    hint: "Check that the address answers 200 with a JSON Web Key Set. Redirects are not followed.",
    cause,
  });
}
