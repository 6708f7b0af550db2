import { type HttpResponse, IoliteError, type ResponseOptions } from "@iolite/types";
import { Reply } from "./reply.ts";

export interface SendFileOptions extends ResponseOptions {
  /** The folder that the file must be in, also once links are followed. */
  readonly root: string | URL;
  /** Has the browser save it: under its own name, or the one given. */
  readonly download?: boolean | string;
  /** Allows a name with a part that starts with a dot, such as `.well-known/security.txt`. */
  readonly dotfiles?: boolean;
}

/**
 * Sends a file, with ranges, `ETag` and conditional requests. `name` may come from the caller: one that is missing,
 * is no plain file or leads out of `root` is a 404.
 */
export function sendFile(name: string, options: SendFileOptions): HttpResponse {
  if (!options?.root) {
    throw new IoliteError("IOLITE_FILE_ROOT_MISSING", "sendFile() was given no root.", {
      hint: 'Name the folder that it may send from: sendFile(name, { root: "./public" }).',
    });
  }
  const reply = Reply.from(null, undefined, { ...options, status: options.status ?? 200 });
  reply.completion = async (settled, request) => {
    const { attachFile } = await import("./attach-file.ts");
    await attachFile(settled, request, name, options);
  };
  return reply;
}
