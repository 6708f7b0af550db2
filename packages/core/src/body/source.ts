import type { Readable } from "node:stream";

/** What the body's readers need from a server. */
export interface BodySource {
  /** `name` is in lower case. */
  header(name: string): string | null;
  /**
   * Called at most once, when the body is wanted and its declared size is within the limit; `null` means that there is
   * none. The stream is never destroyed, since an answer must still reach the caller: a reader that gives up pauses it.
   */
  openBody(): Readable | null;
}
