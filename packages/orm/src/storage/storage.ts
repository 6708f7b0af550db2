/** What a storage can save. An upload, a `File` and a `Blob` all have `stream()`. */
export type FileContent =
  string | Uint8Array | AsyncIterable<string | Uint8Array> | { stream(): AsyncIterable<Uint8Array> };

export interface SaveOptions {
  /** The most characters that the stored name may have. A longer one is shortened, and keeps its extension. */
  readonly maxLength?: number;
}

/** A place for files. A name is a relative path with `/` between its parts, such as `covers/dune.png`. */
export interface Storage {
  /**
   * Stores a file whole or not at all, and gives its name. It never overwrites: if the name is taken, it gives another.
   */
  save(name: string, content: FileContent, options?: SaveOptions): Promise<string>;
  open(name: string): Promise<ReadableStream<Uint8Array>>;
  url(name: string): string | Promise<string>;
  /** In bytes. */
  size(name: string): Promise<number>;
  /** A file that is absent is no error. */
  delete(name: string): Promise<void>;
}

/** Any content as its pieces, for a storage of your own. */
export function chunksOf(content: FileContent): Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array> {
  if (typeof content === "string" || content instanceof Uint8Array) return [content];
  return Symbol.asyncIterator in content ? content : content.stream();
}
