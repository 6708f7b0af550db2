import { type Group, get, include, onError, route } from "@iolite/core";
import { CsrfError, csrf, securityHeaders } from "@iolite/middleware";
import { assertKnownOptions, type HttpRequest } from "@iolite/types";
import { deletePage } from "./delete/delete-page.ts";
import { addPage, editPage } from "./form/form-page.ts";
import { optionsFragment } from "./form/picker-options.ts";
import { sendAsset } from "./html/assets.ts";
import { listPage } from "./list/list-page.ts";
import type { AdminSiteOptions } from "./options.ts";
import { sendStoredFile } from "./pages/download.ts";
import { indexPage } from "./pages/index-page.ts";
import { loginPage, logOut } from "./pages/login-page.ts";
import { passwordPage } from "./pages/password-page.ts";
import { Gateway } from "./site/gateway.ts";
import { PATHS } from "./site/paths.ts";
import type { Visit } from "./site/visit.ts";

const OPTIONS: readonly (keyof AdminSiteOptions)[] = [
  "db",
  "path",
  "name",
  "secret",
  "title",
  "pageSize",
  "timeZone",
  "userModel",
  "accounts",
  "models",
  "session",
];
const POLICY = `default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; connect-src 'self';
  form-action 'self'; base-uri 'none'; frame-ancestors 'none'`;
const FORM = ["GET", "POST"];

/**
 * A site where staff browse and edit every model of a registry. It is at `/admin` unless told.
 *
 * @example createApp({ routes: [admin({ db })] })
 */
export function admin(options: AdminSiteOptions): Group<string, never> {
  assertKnownOptions(options, OPTIONS, "admin()");
  assertKnownOptions(options.session ?? {}, ["backend", "maxAge", "cookie"], "admin()'s session");
  const { path = "/admin", name = "admin" } = options;
  const gateway = new Gateway(options);
  const open = (methods: string[], page: keyof typeof PATHS, answer: (request: HttpRequest) => unknown) =>
    route(methods, PATHS[page], { name: page }, (_, request) => answer(request));
  const staff = (methods: string[], page: keyof typeof PATHS, answer: (visit: Visit) => unknown) =>
    route(methods, PATHS[page], { name: page, middleware: [gateway.staffOnly] }, (_, request) =>
      answer(gateway.visit(request)),
    );

  const group: Group = include(path, {
    name,
    includeInSchema: false,
    // Each link of a many-to-many field is two of a form's fields.
    limits: { fields: 10_000 },
    middleware: [
      securityHeaders({ contentSecurityPolicy: POLICY, frameOptions: "DENY", referrerPolicy: "same-origin" }),
      gateway.entrance,
      csrf({
        cookie: { ...options.session?.cookie, name: `${options.session?.cookie?.name ?? name}-csrf`, httpOnly: true },
      }),
    ],
    // Under an app's own csrf(), the check is made out there, before the entrance.
    errors: [onError(CsrfError, (error, request) => gateway.errorPage(error, request))],
    routes: [
      staff(["GET"], "index", indexPage),
      open(FORM, "login", (request) => loginPage(gateway.arrival(request))),
      open(FORM, "logout", (request) => logOut(gateway.arrival(request))),
      staff(FORM, "password", passwordPage),
      get(PATHS.asset, ({ adminAsset }, request) => sendAsset(request, adminAsset)),
      staff(["GET"], "list", listPage),
      staff(FORM, "add", addPage),
      staff(["GET"], "options", optionsFragment),
      staff(FORM, "edit", editPage),
      staff(FORM, "delete", deletePage),
      staff(["GET"], "file", sendStoredFile),
    ],
  });
  // Its pages are no part of an app's typed client.
  return group as Group<string, never>;
}
