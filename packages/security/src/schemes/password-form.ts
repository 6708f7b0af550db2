import { body } from "@iolite/params";
import * as v from "valibot";

/**
 * The body that an OAuth2 client posts to `tokenUrl` in the password flow (RFC 6749, section 4.3.2).
 *
 * @example
 * post("/token", { inputs: { form: oauth2PasswordForm() }, status: 200 }, ({ form }) => logIn(form));
 */
export function oauth2PasswordForm() {
  const fields = v.object({
    // The RFC demands it, but people who log in with curl leave it out.
    grant_type: v.optional(v.literal("password")),
    username: v.string(),
    password: v.string(),
    scope: v.optional(v.string(), ""),
    client_id: v.optional(v.string()),
    client_secret: v.optional(v.string()),
  });
  return body(v.pipe(fields, v.transform(toPasswordForm)), { accept: "form" });
}

/** What a client sent to get a token. */
export interface PasswordForm {
  readonly username: string;
  readonly password: string;
  /** The scopes that the client asks for. Which of them to grant is for you to decide. */
  readonly scopes: string[];
  readonly clientId: string | undefined;
  readonly clientSecret: string | undefined;
}

type Fields = Record<"username" | "password" | "scope", string> & { client_id?: string; client_secret?: string };

function toPasswordForm({ username, password, scope, client_id, client_secret }: Fields): PasswordForm {
  const scopes = scope.split(" ").filter(Boolean);
  return { username, password, scopes, clientId: client_id || undefined, clientSecret: client_secret || undefined };
}
