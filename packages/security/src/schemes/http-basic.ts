import { Buffer, isUtf8 } from "node:buffer";
import { unauthenticated, withParameters } from "../challenge.ts";
import { credentialsReader } from "./authorization.ts";
import { assertSchemeOptions, defineScheme, type SchemeOptions, type SecurityScheme } from "./scheme.ts";

export interface BasicCredentials {
  readonly username: string;
  readonly password: string;
}

/** Reads the name and password of `Authorization: Basic …`. A value that cannot be decoded is a 401. */
export function httpBasic<Optional extends boolean = false>(
  options: SchemeOptions<Optional> = {},
): SecurityScheme<BasicCredentials, NoInfer<Optional>> {
  assertSchemeOptions("httpBasic()", options, []);
  const challenge = withParameters("Basic", { realm: options.realm ?? "Restricted", charset: "UTF-8" });
  const readEncoded = credentialsReader("Authorization", "Basic");
  return defineScheme(options, {
    name: "HTTPBasic",
    scheme: { type: "http", scheme: "basic" },
    challenge,
    refusesMalformed: true,
    read(request) {
      const encoded = readEncoded(request);
      if (encoded === undefined) return undefined;
      const credentials = decode(encoded);
      if (!credentials) throw unauthenticated(challenge);
      return credentials;
    },
  });
}

function decode(encoded: string): BasicCredentials | undefined {
  if (!/^[A-Za-z0-9+/]+={0,2}$/.test(encoded)) return undefined;
  const bytes = Buffer.from(encoded, "base64");
  // Some clients, such as a browser's btoa(), send Latin-1 whatever the challenge asks for.
  const text = bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
  const colon = text.indexOf(":");
  return colon < 0 ? undefined : { username: text.slice(0, colon), password: text.slice(colon + 1) };
}
