import { randomUUID } from "node:crypto";
import { createReadStream } from "node:fs";
import { chmod, link, mkdir, open, realpath, rm, stat, unlink, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve, sep } from "node:path";
import { Readable } from "node:stream";
import { type FileSystemStorageConfig, ormSettings } from "@iolite/orm-settings";
import { assertKnownOptions, IoliteError } from "@iolite/types";
import { assertStorageName, candidateNames, invalidName } from "./names.ts";
import { chunksOf, type FileContent, type Storage } from "./storage.ts";

export interface FileSystemStorage extends Storage {
  /** The folder that holds the files, as an absolute path. */
  readonly location: string;
  url(name: string): string;
}

const OPTIONS = ["location", "baseUrl", "permissions", "directoryPermissions", "tempDir"];
const ABSENT = ["ENOENT", "ENOTDIR"];

/** A storage in a folder. Each option that is left out comes from the ORM's settings. */
export function fileSystemStorage(options: FileSystemStorageConfig = {}): FileSystemStorage {
  assertKnownOptions(options, OPTIONS, "A file-system storage");
  const {
    baseUrl = ormSettings.mediaUrl,
    permissions = ormSettings.fileUploadPermissions,
    directoryPermissions = ormSettings.fileUploadDirectoryPermissions,
    tempDir = ormSettings.fileUploadTempDir,
  } = options;
  const location = resolve(options.location ?? ormSettings.mediaRoot);

  /** The real path of something that exists. A symbolic link may not lead out of the root either. */
  async function follow(path: string, name: string): Promise<string> {
    const [root, real] = await Promise.all([realpath(location), realpath(path)]);
    if (join(real, sep).startsWith(join(root, sep))) return real;
    throw invalidName(name, "leads out of the storage");
  }

  async function find(name: string): Promise<{ path: string; size: number }> {
    assertStorageName(name);
    const path = await follow(join(location, name), name).catch(ignoring(ABSENT));
    const stats = path === undefined ? undefined : await stat(path);
    if (path !== undefined && stats?.isFile()) return { path, size: stats.size };
    throw new IoliteError("IOLITE_STORAGE_FILE_MISSING", `The storage has no file ${JSON.stringify(name)}.`);
  }

  async function makeFolder(path: string): Promise<void> {
    const made = await mkdir(path, { recursive: true }).catch(ignoring(["EEXIST"]));
    // A mode given to mkdir would be cut down by the umask.
    if (made && directoryPermissions !== undefined) await chmod(path, directoryPermissions);
  }

  async function folderFor(name: string): Promise<string> {
    let folder = location;
    await makeFolder(folder);
    for (const part of name.split("/").slice(0, -1)) {
      await makeFolder(join(folder, part));
      folder = await follow(join(folder, part), name);
    }
    return folder;
  }

  /** Writes content under a hidden name, which exists only while `use` runs. */
  async function withDraft(
    folder: string,
    content: FileContent,
    use: (path: string) => Promise<string>,
  ): Promise<string> {
    const path = join(folder, `.iolite-${randomUUID()}.tmp`);
    try {
      await writeFile(path, chunksOf(content), { flag: "wx", mode: 0o600, flush: true });
      await chmod(path, permissions);
      return await use(path);
    } finally {
      await rm(path, { force: true });
    }
  }

  return {
    location,
    async save(name, content, { maxLength } = {}) {
      // A stream that fails before it is read would end the process. Reading it later throws the same error.
      if (content instanceof Readable) content.on("error", () => {});
      assertStorageName(name);
      const folder = await folderFor(name);
      const publish = (draft: string) => linkUnderFreeName(draft, folder, candidateNames(name, maxLength));
      if (tempDir === undefined) return withDraft(folder, content, publish);
      await mkdir(tempDir, { recursive: true });
      return withDraft(tempDir, content, (draft) =>
        publish(draft).catch((error) => {
          // A link cannot cross file systems, so the file is first copied next to its place.
          if (error.code !== "EXDEV") throw error;
          return withDraft(folder, createReadStream(draft), publish);
        }),
      );
    },
    async open(name) {
      const file = await open((await find(name)).path);
      // Node's types for this stream do not say that it carries bytes.
      return Readable.toWeb(file.createReadStream()) as ReadableStream<Uint8Array>;
    },
    url(name) {
      assertStorageName(name);
      return baseUrl.replace(/\/?$/, "/") + name.split("/").map(encodeURIComponent).join("/");
    },
    size: async (name) => (await find(name)).size,
    async delete(name) {
      assertStorageName(name);
      const folder = await follow(dirname(join(location, name)), name).catch(ignoring(ABSENT));
      if (folder !== undefined) await unlink(join(folder, basename(name))).catch(ignoring(ABSENT));
    },
  };
}

/** Unlike a rename, a link fails if its name is taken, so two saves at once cannot overwrite each other. */
async function linkUnderFreeName(draft: string, folder: string, names: Iterator<string, never>): Promise<string> {
  for (;;) {
    const name = names.next().value;
    if (await link(draft, join(folder, basename(name))).then(() => true, ignoring(["EEXIST"]))) return name;
  }
}

function ignoring(codes: readonly string[]): (error: NodeJS.ErrnoException) => undefined {
  return (error) => {
    if (!codes.includes(error.code ?? "")) throw error;
  };
}
