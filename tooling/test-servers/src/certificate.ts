import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { makeFolder } from "./supervision.ts";

export interface Certificate {
  /** The certificate's file, which is also that of its authority. */
  readonly path: string;
  readonly keyPath: string;
  readonly cert: string;
  readonly key: string;
}

/** Makes a self-signed certificate for the address 127.0.0.1 alone, with the `openssl` program. */
export function makeCertificate(name: string): Certificate {
  const folder = makeFolder("certificate");
  const [path, keyPath] = [join(folder, "cert.pem"), join(folder, "key.pem")];
  const request = ["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-days", "2", "-out", path, "-keyout", keyPath];
  execFileSync("openssl", [...request, "-subj", `/CN=${name}`, "-addext", "subjectAltName=IP:127.0.0.1"], {
    stdio: "pipe",
  });
  return { path, keyPath, cert: readFileSync(path, "utf8"), key: readFileSync(keyPath, "utf8") };
}
