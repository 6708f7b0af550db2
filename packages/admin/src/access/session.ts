import { createHmac } from "node:crypto";
import { type BaseUser, passwordStamp } from "@iolite/auth";
import { type Session, sessionOf, sessions } from "@iolite/middleware";
import { type AppInfo, IoliteError, type Middleware } from "@iolite/types";
import type { AdminSiteOptions } from "../options.ts";
import type { Arrival, SessionData } from "../site/visit.ts";

/** The admin's own `sessions()`. It is made at start, when the app's settings are known. */
export function sessionsFor(options: AdminSiteOptions, name: string, app: AppInfo): Middleware {
  return sessions({ maxAge: "12h", ...options.session, name, rolling: true, secret: options.secret ?? secretOf(app) });
}

export async function sessionFor({ request, site }: Arrival): Promise<Session<SessionData>> {
  return sessionOf<SessionData>(request, site.name);
}

export function mayEnter({ isActive, isStaff }: BaseUser): boolean {
  return isActive && isStaff;
}

export function logIn(session: Session<SessionData>, user: BaseUser): void {
  session.renew();
  session.data = { login: { version: 1, id: String(user.id), stamp: passwordStamp(user) } };
}

/** The user is read anew for each request, so that a lost right or a changed password counts at once. */
export async function staffOf(
  { site }: Arrival,
  { data: { login } }: Session<SessionData>,
): Promise<BaseUser | undefined> {
  const user = login?.version === 1 ? await site.accounts.findById(login.id) : undefined;
  return user && mayEnter(user) && passwordStamp(user) === login?.stamp ? user : undefined;
}

function secretOf({ settings }: AppInfo): string {
  const secret: unknown = settings.secretKey || Reflect.get(Object(settings.jwt), "secret");
  if ((typeof secret === "string" || secret instanceof Uint8Array) && secret.length >= 32) {
    // Derived, so that no key has two uses.
    return createHmac("sha256", secret).update("iolite admin session").digest("base64url");
  }
  throw new IoliteError(
    "IOLITE_ADMIN_SECRET_MISSING",
    "The admin has no secret of 32 or more characters for its sessions.",
    {
      hint: 'Pass admin({ db, secret }), or add secretKey = setting("string") to the settings and set SECRET_KEY. `openssl rand -base64 32` makes one.',
    },
  );
}
