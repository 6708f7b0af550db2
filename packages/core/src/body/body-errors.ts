import { HttpError, IoliteError } from "@iolite/types";

export type SizeLimit = "bodySize" | "multipartSize";

export function tooLarge(limit: SizeLimit, size: number, what = "The body"): HttpError {
  return new HttpError(413, `${what} is larger than the ${limit} limit of ${size} bytes.`);
}

export function tooMany(limit: "fields" | "files", count: number, place: "query" | "form"): HttpError {
  return new HttpError(400, `The ${place} has more ${limit} than the ${limit} limit of ${count}.`);
}

export function incomplete(cause?: unknown): HttpError {
  return new HttpError(400, "The body ended before it was complete.", { cause });
}

export function alreadyStreamed(): IoliteError {
  return new IoliteError("IOLITE_BODY_CONSUMED", "The body was read as a stream or a multipart form, and not kept.", {
    hint: "To read it in two ways, call request.bytes() first.",
  });
}

export function readTooLate(): IoliteError {
  return new IoliteError("IOLITE_BODY_DISPOSED", "The body was first asked for after the response had left.", {
    hint: "Await it in the handler, and give its value to the background task.",
  });
}

export function requestOver(what: string): IoliteError {
  return new IoliteError("IOLITE_BODY_DISPOSED", `${what} cannot be read, because its request is over.`, {
    hint: "Read it before the last background task ends. To keep an upload, await its saveTo().",
  });
}
