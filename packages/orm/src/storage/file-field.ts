import { extname } from "node:path/posix";
import type { Upload } from "@iolite/types";
import { getStorage } from "./get-storage.ts";
import { IMAGE_FORMATS, imageExtensions } from "./image-types.ts";
import { cleanFileName } from "./names.ts";

export interface FileFieldOptions {
  readonly storage?: string | undefined;
  readonly uploadTo?: string | undefined;
  readonly maxLength?: number | undefined;
  readonly image?: boolean | undefined;
}

export interface StoredFile {
  readonly name: string;
  /** Deletes it again, for when its row could not be written. */
  discard(): Promise<void>;
}

/** A file that a field does not take. The message is fit to show to whoever sent it. */
export class InvalidFileError extends Error {
  override readonly name = "InvalidFileError";
}

/** Saves an upload that was given to a file or image field. */
export async function storeFile(file: Upload | File, options: FileFieldOptions): Promise<StoredFile> {
  const storage = getStorage(options.storage);
  const chosen = cleanFileName(("filename" in file ? file.filename : file.name) ?? "");
  const folder = options.uploadTo ? options.uploadTo.replace(/\/?$/, "/") : "";
  const wanted = folder + (options.image ? await imageName(file, chosen) : chosen);
  const name = await storage.save(wanted, file, { maxLength: options.maxLength });
  return { name, discard: () => storage.delete(name) };
}

// A server chooses a media type by the extension, so an image that is named "x.html" must not keep that name.
async function imageName(file: Upload | File, name: string): Promise<string> {
  const extensions = await imageExtensions(file.stream());
  if (!extensions) throw new InvalidFileError(`Expected a ${IMAGE_FORMATS} image.`);
  const given = extname(name);
  if (extensions.includes(given.slice(1).toLowerCase())) return name;
  return `${name.slice(0, name.length - given.length)}.${extensions[0]}`;
}
