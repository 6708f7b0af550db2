import { CallError } from "./call-error.ts";
import type { Result } from "./types/result.ts";

const JSON_TYPE = /[/+]json$/;
const TEXT_TYPE = /^text\/|[/+](?:xml|yaml)$/;

/** Reads a response's body by its media type. */
export async function readResult(response: Response): Promise<Result> {
  const { status, ok, headers } = response;
  return { status, ok, data: await readData(response), headers, response };
}

async function readData(response: Response): Promise<unknown> {
  if (response.body === null || [204, 205, 304].includes(response.status)) return undefined;
  const header = response.headers.get("content-type")?.toLowerCase() ?? "";
  const type = header.replace(/;.*/, "").trim();
  // It may never end.
  if (type === "text/event-stream") return response.body;
  if (JSON_TYPE.test(type)) return parseJson(await response.text(), response);

  const bytes = new Uint8Array(await response.arrayBuffer());
  if (TEXT_TYPE.test(type)) return decoderFor(header).decode(bytes);
  return type === "" && bytes.length === 0 ? undefined : bytes;
}

function parseJson(text: string, { ok, status }: Response): unknown {
  try {
    return text === "" ? undefined : JSON.parse(text);
  } catch (cause) {
    // A gateway's mislabelled error page should not hide its status.
    if (!ok) return text;
    throw new CallError("IOLITE_CLIENT_RESPONSE_INVALID", `A ${status} response is labelled as JSON, and is not.`, {
      hint: "Read it with send(), and check what stands between the client and the app.",
      cause,
    });
  }
}

function decoderFor(contentType: string) {
  try {
    return new TextDecoder(/;\s*charset="?([\w-]+)/.exec(contentType)?.[1]);
  } catch {
    return new TextDecoder();
  }
}
