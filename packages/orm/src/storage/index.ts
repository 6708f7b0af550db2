export { type FileSystemStorage, fileSystemStorage } from "./file-system-storage.ts";
export { getStorage } from "./get-storage.ts";
export { assertStorageName, candidateNames, cleanFileName } from "./names.ts";
export { chunksOf, type FileContent, type SaveOptions, type Storage } from "./storage.ts";
