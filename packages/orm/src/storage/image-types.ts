interface ImageType {
  readonly signature: RegExp;
  readonly extensions: readonly [string, ...string[]];
}

// SVG is left out on purpose: it can hold scripts, which would run with the origin of the site that serves it.
const TYPES: readonly ImageType[] = [
  { signature: /^89504e470d0a1a0a/, extensions: ["png"] },
  { signature: /^ffd8ff/, extensions: ["jpg", "jpeg"] },
  { signature: /^474946383[79]61/, extensions: ["gif"] },
  { signature: /^52494646.{8}57454250/, extensions: ["webp"] },
  { signature: /^.{8}66747970617669(66|73)/, extensions: ["avif"] },
  { signature: /^.{8}66747970(686569(63|78)|6d696631)/, extensions: ["heic", "heif"] },
  { signature: /^424d.{8}00000000/, extensions: ["bmp"] },
  { signature: /^(49492a00|4d4d002a)/, extensions: ["tif", "tiff"] },
];
const SIGNATURE_BYTES = 12;

export const IMAGE_FORMATS = "PNG, JPEG, GIF, WebP, AVIF, HEIC, BMP or TIFF";

/** The extensions that suit an image, judged by its first bytes, or nothing if it is no image. */
export async function imageExtensions(
  content: AsyncIterable<Uint8Array>,
): Promise<ImageType["extensions"] | undefined> {
  let start = "";
  for await (const chunk of content) {
    start += Buffer.from(chunk.subarray(0, SIGNATURE_BYTES)).toString("hex");
    if (start.length >= SIGNATURE_BYTES * 2) break;
  }
  return TYPES.find(({ signature }) => signature.test(start))?.extensions;
}
