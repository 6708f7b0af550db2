import type { SecurityDescription } from "@iolite/types";
import { withParameters } from "../challenge.ts";
import { invalidOption } from "../option-error.ts";
import { credentialsReader } from "./authorization.ts";
import { assertSchemeOptions, defineScheme, type SchemeOptions, type SecurityScheme } from "./scheme.ts";

export interface OAuth2PasswordOptions<Optional extends boolean = boolean> extends SchemeOptions<Optional> {
  /** Where a client gets its token. It may be relative, and declares no route. */
  readonly tokenUrl: string;
  readonly refreshUrl?: string;
  /** The scopes that exist, each with what it allows. `tokenClaims` and `authenticate` demand them. */
  readonly scopes?: Readonly<Record<string, string>>;
}

export interface OAuth2AuthorizationCodeOptions<Optional extends boolean = boolean>
  extends OAuth2PasswordOptions<Optional> {
  /** Where the user is sent to log in. */
  readonly authorizationUrl: string;
}

export interface OpenIdConnectOptions<Optional extends boolean = boolean> extends SchemeOptions<Optional> {
  /** The provider's discovery document, for the OpenAPI viewers. The server never fetches it. */
  readonly openIdConnectUrl: string;
}

/** Reads a bearer token that a client got for a name and a password. */
export function oauth2PasswordBearer<Optional extends boolean = false>(
  options: OAuth2PasswordOptions<Optional>,
): SecurityScheme<string, NoInfer<Optional>> {
  check("oauth2PasswordBearer()", options, ["tokenUrl"], ["refreshUrl", "scopes"]);
  return bearer("OAuth2PasswordBearer", options, { type: "oauth2", flows: { password: flowOf(options) } });
}

/** Reads a bearer token that a client got through the authorization code flow. */
export function oauth2AuthorizationCodeBearer<Optional extends boolean = false>(
  options: OAuth2AuthorizationCodeOptions<Optional>,
): SecurityScheme<string, NoInfer<Optional>> {
  check("oauth2AuthorizationCodeBearer()", options, ["authorizationUrl", "tokenUrl"], ["refreshUrl", "scopes"]);
  const authorizationCode = { authorizationUrl: options.authorizationUrl, ...flowOf(options) };
  return bearer("OAuth2AuthorizationCodeBearer", options, { type: "oauth2", flows: { authorizationCode } });
}

/** Reads a bearer token from an OpenID Connect provider. */
export function openIdConnect<Optional extends boolean = false>(
  options: OpenIdConnectOptions<Optional>,
): SecurityScheme<string, NoInfer<Optional>> {
  check("openIdConnect()", options, ["openIdConnectUrl"], []);
  return bearer("OpenIdConnect", options, { type: "openIdConnect", openIdConnectUrl: options.openIdConnectUrl });
}

function check(owner: string, options: object | undefined, urls: readonly string[], others: readonly string[]): void {
  const given: Record<string, unknown> = { ...options };
  assertSchemeOptions(owner, given, [...urls, ...others]);
  const missing = urls.find((key) => typeof given[key] !== "string" || given[key] === "");
  if (missing) throw invalidOption(`${owner} has no ${missing}.`, "Give it as a string.");
  if (Array.isArray(given.scopes)) {
    throw invalidOption(`${owner} was given a list of scopes.`, 'Describe each: { "books:read": "Read books" }.');
  }
}

function flowOf({ tokenUrl, refreshUrl, scopes = {} }: OAuth2PasswordOptions): object {
  return { tokenUrl, ...(refreshUrl && { refreshUrl }), scopes };
}

function bearer<Optional extends boolean>(
  name: string,
  options: SchemeOptions<Optional>,
  scheme: SecurityDescription["scheme"],
): SecurityScheme<string, Optional> {
  const challenge = withParameters("Bearer", { realm: options.realm });
  return defineScheme(options, { name, scheme, challenge, read: credentialsReader("Authorization", "Bearer") });
}
