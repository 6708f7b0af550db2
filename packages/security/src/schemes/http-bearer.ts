import { withParameters } from "../challenge.ts";
import { credentialsReader } from "./authorization.ts";
import { assertSchemeOptions, defineScheme, type SchemeOptions, type SecurityScheme } from "./scheme.ts";

export interface HttpBearerOptions<Optional extends boolean = boolean> extends SchemeOptions<Optional> {
  /** The default is `Authorization`. */
  readonly header?: string;
  /** The word before the token. The default is `Bearer`, and `""` takes the whole header. */
  readonly scheme?: string;
  /** A hint for readers of the OpenAPI document, such as `JWT`. */
  readonly bearerFormat?: string;
}

/** Reads the token of `Authorization: Bearer <token>`. */
export function httpBearer<Optional extends boolean = false>(
  options: HttpBearerOptions<Optional> = {},
): SecurityScheme<string, NoInfer<Optional>> {
  assertSchemeOptions("httpBearer()", options, ["header", "scheme", "bearerFormat"]);
  const { header = "Authorization", scheme: word = "Bearer", bearerFormat, realm } = options;
  const read = credentialsReader(header, word);
  const challenge = withParameters(word || "Bearer", { realm });
  if (header.toLowerCase() === "authorization" && word.toLowerCase() === "bearer") {
    const scheme = { type: "http", scheme: "bearer", ...(bearerFormat && { bearerFormat }) };
    return defineScheme(options, { name: "HTTPBearer", scheme, challenge, read });
  }
  // OpenAPI's viewers can send another word or header only as a key that is typed in whole.
  const description = `Send \`${header}: ${word && `${word} `}<${bearerFormat ?? "token"}>\`.`;
  const scheme = { type: "apiKey", in: "header", name: header, description };
  return defineScheme(options, { name: word ? `${header}.${word}` : header, scheme, challenge, read });
}
