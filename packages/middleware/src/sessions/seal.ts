import { createCipheriv, createDecipheriv, createSecretKey, hkdfSync, type KeyObject, randomBytes } from "node:crypto";

const VERSION = "v1.";
const CIPHER = "aes-256-gcm";
const NONCE_SIZE = 12;
const TAG_SIZE = 16;

/** Encrypts and signs text. A seal is `v1.` and the nonce, ciphertext and tag of AES-256-GCM, in base64url. */
export class Sealer {
  readonly #current: KeyObject;
  readonly #keys: readonly KeyObject[];

  /** The first secret seals, and all open. What was sealed for one purpose does not open for another. */
  constructor([current, ...retired]: readonly [string, ...string[]], purpose: string) {
    const derive = (secret: string) =>
      createSecretKey(Buffer.from(hkdfSync("sha256", secret, "", `iolite ${VERSION}${purpose}`, 32)));
    this.#current = derive(current);
    this.#keys = [this.#current, ...retired.map(derive)];
  }

  seal(text: string): string {
    const nonce = randomBytes(NONCE_SIZE);
    const cipher = createCipheriv(CIPHER, this.#current, nonce);
    const parts = [nonce, cipher.update(text, "utf8"), cipher.final(), cipher.getAuthTag()];
    return VERSION + Buffer.concat(parts).toString("base64url");
  }

  /** Gives nothing for a seal that was changed, made with an unknown secret, or is of another version. */
  open(sealed: string): { readonly text: string; readonly hasRetiredKey: boolean } | undefined {
    const bytes = Buffer.from(sealed.slice(VERSION.length), "base64url");
    if (!sealed.startsWith(VERSION) || bytes.length < NONCE_SIZE + TAG_SIZE) return undefined;
    for (const key of this.#keys) {
      const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_SIZE), { authTagLength: TAG_SIZE });
      const plain = decipher.setAuthTag(bytes.subarray(-TAG_SIZE)).update(bytes.subarray(NONCE_SIZE, -TAG_SIZE));
      try {
        decipher.final();
        return { text: plain.toString(), hasRetiredKey: key !== this.#current };
      } catch {
        // Not this key.
      }
    }
    return undefined;
  }
}
