import { createHash } from "node:crypto";

export interface Page {
  readonly title: string;
  readonly favicon?: string;
  readonly stylesheets?: readonly string[];
  /** Markup, made with `element`. */
  readonly body?: string;
  readonly bundle?: { readonly url: string; readonly isModule: boolean };
  /** Runs after the bundle. Users' values go into it through `literal`. */
  readonly script?: string;
}

/** Gives a page with its Content Security Policy, which lets no script run but the page's own. */
export function renderPage({ title, favicon, stylesheets = [], body = "", bundle, script }: Page) {
  const lines = [
    "<!doctype html>",
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(title)}</title>`,
    // Without an icon, browsers ask for /favicon.ico and log its 404.
    openingTag("link", { rel: "icon", href: favicon ?? "data:," }),
    ...stylesheets.map((href) => openingTag("link", { rel: "stylesheet", href })),
    '<body style="margin: 0">',
    body,
    bundle && element("script", { src: bundle.url, ...(bundle.isModule && { type: "module" }) }),
    script && `<script>${script}</script>`,
  ];
  const sources = [
    "'self'",
    bundle && /^(?:https?:)?\/\/([\w.:-]+)/i.exec(bundle.url)?.[0].replace(/^\/\//, ""),
    script && `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  ];
  return {
    html: `${lines.filter(Boolean).join("\n")}\n`,
    policy: [
      `script-src ${sources.filter(Boolean).join(" ")}`,
      // ReDoc searches in a worker.
      "worker-src blob:",
      "object-src 'none'",
      "base-uri 'none'",
      "frame-ancestors 'self'",
    ].join("; "),
  };
}

type Attributes = Readonly<Record<string, string | number | boolean>>;

export function element(name: string, attributes: Attributes): string {
  return `${openingTag(name, attributes)}</${name}>`;
}

/** A value as JavaScript that cannot end the script around it. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

function openingTag(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeHtml(String(value))}"`);
  return `<${name}${pairs.join("")}>`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
