import type { Upload } from "@iolite/types";
import { InvalidRow } from "../errors.ts";
import type { ColumnInfo } from "../model/info.ts";
import { databaseOf, type QueryState } from "../query/state.ts";
import type { StoredFile } from "../storage/file-field.ts";
import type { Path } from "./validation.ts";

/** A file that was given to a file or image field, and the place that waits for its stored name. */
export interface PendingUpload {
  readonly column: ColumnInfo;
  readonly file: Upload | File;
  readonly path: Path;
  assign(name: string): void;
}

export function isUpload({ kind }: ColumnInfo, value: unknown): value is Upload | File {
  return (kind === "file" || kind === "image") && typeof Reflect.get(Object(value), "stream") === "function";
}

/** Stores the files, then writes their rows. If either fails or is rolled back, the stored files are deleted. */
export async function withUploads<Result>(
  state: QueryState,
  uploads: readonly PendingUpload[],
  write: () => Promise<Result>,
): Promise<Result> {
  const { storeFile, InvalidFileError } = await import("../storage/file-field.ts");
  const stored: StoredFile[] = [];
  const discard = () => Promise.allSettled(stored.map((file) => file.discard()));
  try {
    for (const { column, file, path, assign } of uploads) {
      const { storage, uploadTo, maxLength } = column.options;
      const saved = await storeFile(file, { storage, uploadTo, maxLength, image: column.kind === "image" }).catch(
        (error) => {
          if (!(error instanceof InvalidFileError)) throw error;
          throw new InvalidRow(state.model.name, [
            { loc: [...path, column.name], type: "invalid_value", msg: error.message },
          ]);
        },
      );
      stored.push(saved);
      assign(saved.name);
    }
    const result = await write();
    databaseOf(state).afterRollback(discard);
    return result;
  } catch (error) {
    await discard();
    throw error;
  }
}
