import { get, post } from "@iolite/core";
import { currentRequest, dependency } from "@iolite/di";
import { body } from "@iolite/params";
import { oauth2PasswordForm } from "@iolite/security";
import { assertKnownOptions, type HttpRequest, isValidationError, ValidationError } from "@iolite/types";
import * as v from "valibot";
import { type Accounts, isAccounts } from "./accounts.ts";
import { InvalidCredentialsError, InvalidUserError, invalidOption } from "./errors.ts";
import { IssuedTokens, Login, PasswordChange, REGISTRATION_FIELDS, RefreshToken, SHOWN_FIELDS } from "./schemas.ts";
import { familiesOf, type TokenPair } from "./tokens/tokens.ts";
import { type BaseUser, GUARDED, type NewUser } from "./user.ts";

type None = Record<never, never>;

export interface AccountRoutesOptions<Taken = v.ObjectEntries, Shown = v.ObjectEntries> {
  /** Valibot schemas for more fields that registering takes, or `false` for no such route. */
  readonly register?: Taken | false;
  /** Valibot schemas for more fields that a user is shown with. No other field of yours is sent. */
  readonly show?: Shown;
}

const ISSUED = { 200: IssuedTokens };
const REFUSED = { 401: { description: "The credentials are wrong." }, 429: { description: "Too many attempts." } };

/**
 * The routes `/register`, `/login`, `/token`, `/refresh`, `/logout`, `/password` and `/me`.
 *
 * @example include("/auth", { routes: accountRoutes(accounts) })
 */
export function accountRoutes<
  User extends BaseUser,
  Extra,
  Taken extends v.ObjectEntries = None,
  Shown extends v.ObjectEntries = None,
>(typed: Accounts<User, Extra>, options: AccountRoutesOptions<Taken, Shown> = {}) {
  const accounts = checked(typed, options);
  const { currentUser: user } = accounts;
  // Where an option is left out, its type is `None`.
  const Registration = v.object({ ...REGISTRATION_FIELDS, ...(options.register as Taken) });
  const Account = v.object({ ...SHOWN_FIELDS, ...(options.show as Shown) });
  // The response's schema checks the extra fields, and drops those that it does not name.
  const shown = (account: BaseUser) => {
    const id = typeof account.id === "bigint" ? String(account.id) : account.id;
    const extra = Object.keys(options.show ?? {}).map((key) => [key, Reflect.get(account, key)]);
    return { ...account, ...Object.fromEntries(extra), id } as never;
  };

  async function logIn(login: string, password: string, request: HttpRequest): Promise<TokenPair> {
    const account = await accounts.checkCredentials(login, password, request);
    return uncached(await accounts.issueTokens(account, request), request);
  }

  const sent = body(RefreshToken, { accept: ["json", "form"] });
  // An input is read before the interceptors run, so `atomic(db)` cannot roll a revocation back along with its 401.
  const refreshed = dependency("refreshedTokens", { inputs: { sent, request: currentRequest } }, ({ sent, request }) =>
    accounts.refreshTokens(sent.refresh_token, request),
  );

  const register = post(
    "/register",
    {
      name: "register",
      summary: "Register",
      inputs: { values: body(Registration) },
      responses: { 201: Account, 409: { description: "The username or the email is taken." } },
    },
    async ({ values }) => shown(await accounts.createUser(values as object as NewUser).catch(rethrowInBody)),
  );
  const others = [
    post(
      "/login",
      { name: "login", summary: "Log in", inputs: { sent: body(Login) }, responses: { ...ISSUED, ...REFUSED } },
      ({ sent }, request) => logIn(sent.email ?? sent.username ?? "", sent.password, request),
    ),
    post(
      "/token",
      {
        name: "token",
        summary: "Log in with the OAuth2 password form",
        inputs: { form: oauth2PasswordForm() },
        responses: { ...ISSUED, ...REFUSED },
      },
      ({ form }, request) => logIn(form.username, form.password, request),
    ),
    post(
      "/refresh",
      {
        name: "refresh",
        summary: "Trade a refresh token for new tokens",
        inputs: { refreshed },
        responses: { ...ISSUED, 401: { description: "The token is not valid, or has been used." } },
      },
      ({ refreshed }, request) => uncached(refreshed, request),
    ),
    post("/logout", { name: "logout", summary: "Log out", inputs: { sent }, status: 204 }, ({ sent }, request) =>
      accounts.revokeToken(sent.refresh_token, request),
    ),
    post(
      "/password",
      {
        name: "password",
        summary: "Change the password",
        inputs: { user, sent: body(PasswordChange) },
        responses: { ...ISSUED, 429: REFUSED[429] },
      },
      async ({ user, sent }, request) => {
        // Through the throttle, or a stolen access token would allow guesses without end.
        await accounts.checkCredentials(user.email, sent.currentPassword, request).catch(rethrowWrongPassword);
        const changed = await accounts
          .setPassword(user, sent.newPassword)
          .catch((error) => rethrowInBody(error, "newPassword"));
        return uncached(await accounts.issueTokens(changed, request), request);
      },
    ),
    get(
      "/me",
      { name: "me", summary: "The current user", inputs: { user }, responses: { 200: Account } },
      ({ user }, request) => uncached(shown(user), request),
    ),
  ];
  return [...(options.register === false ? [] : [register]), ...others];
}

function checked(accounts: unknown, options: AccountRoutesOptions): Accounts {
  assertKnownOptions(options, ["register", "show"], "accountRoutes()");
  if (!isAccounts(accounts)) {
    throw invalidOption("accountRoutes() was given no accounts.", "Pass the result of createAccounts().");
  }
  const guarded = Object.keys(options.register || {}).find((field) => GUARDED.includes(field));
  if (guarded) throw invalidOption(`Registering cannot take ${guarded}.`, "Leave it out of register.");
  if (options.show?.password) throw invalidOption("A password's hash cannot be shown.", "Leave it out of show.");
  familiesOf(accounts.store);
  return accounts;
}

function uncached<Value>(value: Value, request: HttpRequest): Value {
  request.response.headers.set("cache-control", "no-store");
  return value;
}

/** Places a user's faults in the body, where those that its schema finds are. */
function rethrowInBody(error: unknown, key?: string): never {
  if (!isValidationError(error)) throw error;
  throw new InvalidUserError(error.errors.map((issue) => ({ ...issue, loc: ["body", ...(key ? [key] : issue.loc)] })));
}

/** Not a 401, which would tell the client that its token is bad. */
function rethrowWrongPassword(error: unknown): never {
  if (!(error instanceof InvalidCredentialsError)) throw error;
  throw new ValidationError([{ loc: ["body", "currentPassword"], type: "custom", msg: "The password is wrong." }]);
}
