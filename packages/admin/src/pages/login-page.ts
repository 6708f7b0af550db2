import { InvalidCredentialsError, TooManyAttemptsError } from "@iolite/auth";
import { redirect } from "@iolite/core";
import type { HttpResponse } from "@iolite/types";
import { logIn, mayEnter, sessionFor, staffOf } from "../access/session.ts";
import { textIn } from "../form/control.ts";
import { controlAttributes, field } from "../html/field.ts";
import { alertBanner, csrfField, publicPage } from "../html/layout.ts";
import { attributes, markup } from "../html/markup.ts";
import type { Arrival } from "../site/visit.ts";

/** It does not say which, so that the page cannot be used to test the passwords of users who are not staff. */
const REFUSED = "No staff account has this login and password.";

export async function loginPage(arrival: Arrival): Promise<HttpResponse> {
  const { request, site } = arrival;
  const session = await sessionFor(arrival);
  if (request.method !== "POST") return (await staffOf(arrival, session)) ? onward(arrival) : loginForm(arrival, "");
  const form = await request.form();
  const login = textIn(form, "username") ?? "";
  try {
    const user = await site.accounts.checkCredentials(login, textIn(form, "password") ?? "", request);
    if (!mayEnter(user)) return loginForm(arrival, login, REFUSED, 403);
    logIn(session, user);
    return onward(arrival);
  } catch (error) {
    if (error instanceof InvalidCredentialsError) return loginForm(arrival, login, REFUSED, 403);
    if (!(error instanceof TooManyAttemptsError)) throw error;
    request.response.headers.set("retry-after", String(error.retryAfter));
    return loginForm(arrival, login, waitMessage(error), 429);
  }
}

/** Only a POST logs out, so that no link or image can. */
export async function logOut(arrival: Arrival): Promise<HttpResponse> {
  if (arrival.request.method === "POST") (await sessionFor(arrival)).destroy();
  return redirect(`${arrival.base}/login`, { status: 303 });
}

export function waitMessage({ retryAfter }: TooManyAttemptsError): string {
  const minutes = Math.ceil(retryAfter / 60);
  return `Too many failed attempts. Try again in ${minutes === 1 ? "a minute" : `${minutes} minutes`}.`;
}

/** Goes on to the page that was asked for, if it is one of the admin's own. */
function onward({ request, base }: Arrival): HttpResponse {
  const [next, { origin }] = [request.query.get("next") ?? "", request.url];
  const url = URL.canParse(next, origin) ? new URL(next, origin) : undefined;
  const isOurs = url?.origin === origin && url.pathname.startsWith(`${base}/`) && !url.pathname.startsWith("//");
  return redirect(isOurs ? url.pathname + url.search : base || "/", { status: 303 });
}

function loginForm(arrival: Arrival, login: string, error?: string, status = 200): HttpResponse {
  const input = (name: string, label: string, own: Parameters<typeof attributes>[0]) =>
    field({ name, label }, markup`<input${attributes({ ...controlAttributes({ name, label }), ...own })} required>`);
  const content = markup`${error !== undefined && alertBanner(error)}<form method="post">${csrfField(arrival)}
${input("username", "Username or email", { value: login, autocomplete: "username", autocapitalize: "none", autofocus: !login })}
${input("password", "Password", { type: "password", autocomplete: "current-password", autofocus: login !== "" })}
<button class="button primary">Log in</button></form>`;
  return publicPage(arrival, { title: "Log in", status, content });
}
