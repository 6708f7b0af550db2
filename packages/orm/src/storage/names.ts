import { randomBytes } from "node:crypto";
import { IoliteError } from "@iolite/types";

/** What most file systems allow in one part of a path. */
const LONGEST_PART = 255;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Refuses a name that is not a plain relative path, since it could lead out of a storage. */
export function assertStorageName(name: string): void {
  const isPlain = (part: string) => !/^[. ]*$|[\\\p{Cc}\p{Cs}]/u.test(part);
  if (typeof name === "string" && !/^[a-z]:/i.test(name) && name.split("/").every(isPlain)) return;
  throw invalidName(name, "is not a relative path within the storage");
}

export function invalidName(name: string, problem: string): IoliteError {
  return new IoliteError("IOLITE_STORAGE_NAME_INVALID", `The name ${JSON.stringify(name)} ${problem}.`, {
    hint: "Pass a name that a caller chose through cleanFileName().",
  });
}

/** Turns a name that a caller chose into one that is safe to store: no folder, not hidden, and valid on any system. */
export function cleanFileName(name: string): string {
  const cleaned = (name.split(/[/\\]/).at(-1) ?? "")
    .normalize("NFC")
    .replace(/[<>:"|?*\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, "_")
    .replace(/^[.\s]+/, "")
    .replace(/(?<![.\s])[.\s]+$/, "");
  return WINDOWS_DEVICE.test(cleaned) ? `_${cleaned}` : cleaned || "file";
}

/** The names to try in turn: the one asked for, then that with a random suffix, each cut to fit. */
export function* candidateNames(name: string, maxLength = Infinity): Generator<string, never> {
  const folder = name.slice(0, name.lastIndexOf("/") + 1);
  const file = name.slice(folder.length);
  const extension = /(?<=.)(\.tar)?\.[^.]{1,16}$/.exec(file)?.[0] ?? "";
  for (let suffix = ""; ; suffix = `_${randomBytes(4).toString("hex")}`) {
    const end = suffix + extension;
    const room = Math.min(maxLength - [...folder, ...end].length, LONGEST_PART);
    const stem = [...file.slice(0, file.length - extension.length)].slice(0, Math.max(room, 0));
    while (Buffer.byteLength(stem.join("") + end) > LONGEST_PART) stem.pop();
    if (!stem.length) throw invalidName(name, `cannot be shortened to ${maxLength} characters`);
    yield folder + stem.join("") + end;
  }
}
