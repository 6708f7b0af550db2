import { isBodiless, isStreamed, type Reply } from "../response/reply.ts";

/** A reply's headers as alternating names and values, with the `Content-Length` that its body really has. */
export function headerLines(reply: Reply, isHead: boolean): string[] {
  const { body, status, headerMap, type } = reply;
  const bodiless = isBodiless(status);
  if (headerMap === undefined && typeof body === "string" && type !== undefined && !bodiless) {
    return ["content-type", type, "content-length", `${Buffer.byteLength(body)}`];
  }

  // Only the reply knows the length of a stream, or of what a HEAD leaves out.
  const keepsLength = !bodiless && (isStreamed(body) || (isHead && body === null));
  const lines: string[] = [];
  for (const [name, value] of reply.headers) {
    // The framing is the server's, and it sends no trailers: Node throws if some are announced beside a length.
    if (name === "transfer-encoding" || name === "trailer" || (name === "content-length" && !keepsLength)) continue;
    if (name !== "content-type" || !bodiless) lines.push(name, value);
  }
  if (status === 205) lines.push("content-length", "0");
  if (!bodiless && !keepsLength && !isStreamed(body)) lines.push("content-length", `${Buffer.byteLength(body ?? "")}`);
  return lines;
}

/** Node 20.0 compares a stream's length with the header's value as it was given, and so never with its text. */
export function withNumericLength(lines: readonly string[]): (string | number)[] {
  return lines.map((line, index) => (index % 2 === 1 && lines[index - 1] === "content-length" ? Number(line) : line));
}
