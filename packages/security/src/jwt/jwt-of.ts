import { type AppInfo, IoliteError } from "@iolite/types";
import { createJwt, type Jwt } from "./create-jwt.ts";
import type { JwtOptions } from "./options.ts";

const made = new WeakMap<AppInfo, { readonly settings: object; readonly jwt: Jwt }>();

function isJwt(value: object): value is Jwt {
  return "verify" in value && typeof value.verify === "function";
}

/** The `Jwt` of an app's `jwt` setting, which holds one or the options for one. It is made once per app. */
export function jwtOf(app: AppInfo): Jwt {
  const { settings } = app;
  const known = made.get(app);
  // An app that is started again may have loaded other settings, with other keys.
  if (known?.settings === settings) return known.jwt;
  const jwt = fromSetting(settings.jwt);
  made.set(app, { settings, jwt });
  return jwt;
}

function fromSetting(setting: unknown): Jwt {
  if (typeof setting !== "object" || setting === null) {
    throw new IoliteError("IOLITE_JWT_NOT_CONFIGURED", "A token must be verified, but the app has no jwt setting.", {
      hint: "Pass jwt: createJwt({ secret }) as an option, or put jwt: { secret } in the app's settings.",
    });
  }
  // createJwt checks what it is given.
  return isJwt(setting) ? setting : createJwt(setting as JwtOptions);
}
