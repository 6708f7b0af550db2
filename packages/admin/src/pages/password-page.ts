import { InvalidCredentialsError, TooManyAttemptsError } from "@iolite/auth";
import { redirect } from "@iolite/core";
import { type Form, type HttpResponse, isValidationError } from "@iolite/types";
import { logIn } from "../access/session.ts";
import { textIn } from "../form/control.ts";
import { controlAttributes, field } from "../html/field.ts";
import { csrfField, staffPage } from "../html/layout.ts";
import { attributes, markup } from "../html/markup.ts";
import type { Visit } from "../site/visit.ts";
import { waitMessage } from "./login-page.ts";

const LABELS = { current: "Current password", password: "New password", again: "New password again" };

/** Lets staff change their own password, whatever they may do with users. */
export async function passwordPage(visit: Visit): Promise<HttpResponse> {
  const { request, base } = visit;
  const errors = request.method === "POST" ? await changePassword(visit, await request.form()) : {};
  if (!errors) {
    visit.session.data.notice = "Your password was changed, and your other logins have ended.";
    return redirect(base || "/", { status: 303 });
  }
  const fields = Object.entries(LABELS).map(([name, label]) => {
    const frame = { name, label, error: errors[name] };
    const autocomplete = name === "current" ? "current-password" : "new-password";
    return field(
      frame,
      markup`<input type="password"${attributes({ ...controlAttributes(frame), autocomplete })} required>`,
    );
  });
  const content = markup`<form class="card editor" method="post">${csrfField(visit)}<div class="fields">${fields}</div>
<div class="actions"><button class="button primary">Change password</button></div></form>`;
  return staffPage(visit, { title: "Change password", content, status: request.method === "POST" ? 422 : 200 });
}

/** Gives the errors by field, or nothing once it is done. */
async function changePassword(
  { site, user, request, session }: Visit,
  form: Form,
): Promise<Record<string, string> | undefined> {
  const password = textIn(form, "password") ?? "";
  if (password !== textIn(form, "again")) return { again: "The two new passwords differ." };
  try {
    const checked = await site.accounts.checkCredentials(user.email, textIn(form, "current") ?? "", request);
    logIn(session, await site.accounts.updateUser(checked, { password }));
  } catch (error) {
    if (error instanceof InvalidCredentialsError) return { current: "This is not your password." };
    if (error instanceof TooManyAttemptsError) return { current: waitMessage(error) };
    if (isValidationError(error)) return { password: error.errors.map(({ msg }) => msg).join(" ") };
    throw error;
  }
}
