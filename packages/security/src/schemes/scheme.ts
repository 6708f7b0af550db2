import {
  assertKnownOptions,
  type Description,
  type HttpRequest,
  type Input,
  type SecurityDescription,
} from "@iolite/types";
import { unauthenticated } from "../challenge.ts";
import { invalidOption } from "../option-error.ts";

/** What every scheme takes. */
export interface SchemeOptions<Optional extends boolean = boolean> {
  /** Gives `undefined` in place of a 401 when the credentials are missing. */
  readonly optional?: Optional;
  /** The scheme's name in the OpenAPI document. */
  readonly schemeName?: string;
  readonly description?: string;
  /** Named in `WWW-Authenticate`. */
  readonly realm?: string;
}

/** An input that reads credentials from a request. It does not judge them. */
export interface SecurityScheme<Credentials, Optional extends boolean = false>
  extends Input<Optional extends true ? Credentials | undefined : Credentials> {
  readonly security: SecurityDescription & { readonly challenge: string };
  /** The credentials that a request brings, if any. */
  read(request: HttpRequest): Credentials | undefined;
}

interface SchemeDefinition<Credentials> {
  readonly name: string;
  readonly scheme: SecurityDescription["scheme"];
  readonly challenge: string;
  /** True if `read` answers 401 to credentials that are malformed, so that an optional scheme can give one too. */
  readonly refusesMalformed?: boolean;
  read(request: HttpRequest): Credentials | undefined;
}

export function assertSchemeOptions(owner: string, options: object, own: readonly string[]): void {
  assertKnownOptions(options, [...own, "optional", "schemeName", "description", "realm"], owner);
}

export function defineScheme<Credentials, Optional extends boolean>(
  options: SchemeOptions<Optional>,
  { name: defaultName, scheme, challenge, refusesMalformed, read }: SchemeDefinition<Credentials>,
): SecurityScheme<Credentials, Optional> {
  const { schemeName: name = defaultName.replace(/[^\w.-]/g, "_"), description } = options;
  if (!/^[\w.-]+$/.test(name)) {
    throw invalidOption(`OpenAPI does not allow the scheme name "${name}".`, "Use letters, digits, _, . and -.");
  }
  const optional = options.optional === true;
  const security = { name, scheme: description === undefined ? scheme : { ...scheme, description }, challenge };
  const described: Description = {
    security: optional ? [[security], []] : [[security]],
    statuses: optional && !refusesMalformed ? [] : [401],
  };
  const input: SecurityScheme<Credentials, boolean> = {
    name,
    phase: "security",
    security,
    read,
    describe: () => described,
    plan: () => (scope) => {
      const credentials = read(scope.request);
      if (credentials === undefined && !optional) throw unauthenticated(challenge);
      return credentials;
    },
  };
  // The reader gives undefined only if `optional` is true.
  return Object.freeze(input) as SecurityScheme<Credentials, Optional>;
}
