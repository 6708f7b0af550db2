// Copies each viewer's bundle and licences out of its npm package, so that users install none of those packages.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";

const PACKAGES = {
  "swagger-ui-dist": {
    bundles: ["swagger-ui-bundle.js", "swagger-ui.css", "oauth2-redirect.js"],
    licences: ["LICENSE", "NOTICE", "swagger-ui-bundle.js.LICENSE.txt"],
  },
  redoc: {
    bundles: ["bundles/redoc.standalone.js"],
    licences: ["LICENSE", "bundles/redoc.standalone.js.LICENSE.txt"],
  },
  "@stoplight/elements": {
    bundles: ["web-components.min.js", "styles.min.css"],
    licences: ["LICENSE", "web-components.min.js.LICENSE.txt"],
  },
  rapidoc: {
    bundles: ["dist/rapidoc-min.js"],
    licences: ["LICENSE.txt", "dist/rapidoc-min.js.LICENSE.txt"],
  },
};

// ReDoc has no option to stop it fetching this. It hides an image that fails to load, and keeps its credit line.
const REDOC_LOGO = "https://cdn.redoc.ly/redoc/logo-mini.svg";

const target = new URL("../dist/assets/", import.meta.url);
rmSync(target, { recursive: true, force: true });
mkdirSync(target, { recursive: true });

for (const [name, { bundles, licences }] of Object.entries(PACKAGES)) {
  const source = new URL(`../node_modules/${name}/`, import.meta.url);
  for (const file of bundles) {
    const text = readFileSync(new URL(file, source), "utf8").replaceAll(REDOC_LOGO, "data:,");
    writeFileSync(new URL(`${basename(file)}.gz`, target), gzipSync(text, { level: 9 }));
  }
  for (const file of licences) cpSync(new URL(file, source), new URL(`licences/${name}/${basename(file)}`, target));
}
