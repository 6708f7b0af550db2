import { html } from "@iolite/core";
import { csrfTokenOf } from "@iolite/middleware";
import type { HttpResponse } from "@iolite/types";
import { listPath } from "../site/paths.ts";
import type { Section } from "../site/section.ts";
import { type Arrival, type Visit, visibleSections } from "../site/visit.ts";
import { assetPath } from "./assets.ts";
import { icon } from "./icons.ts";
import { attributes, type Content, type Markup, markup } from "./markup.ts";

export interface Page {
  readonly title: string;
  readonly content: Content;
  readonly status?: number;
}

export interface StaffPage extends Page {
  readonly section?: Section;
  /** The pages above this one, outermost first. */
  readonly trail?: readonly { readonly label: string; readonly href: string }[];
  readonly subtitle?: Content;
  readonly actions?: Content;
}

/** A page with the site's navigation, for someone who has logged in. */
export function staffPage(visit: Visit, page: StaffPage): HttpResponse {
  const { notice } = visit.session.data;
  delete visit.session.data.notice;
  const trail = page.trail?.map(({ label, href }) => markup`<a href="${href}">${label}</a>${icon("next")}`);
  const menu = menuOf(visit, page.section);
  return documentOf(
    visit,
    page,
    markup`<a class="skip" href="#main">Skip to the content</a>
<header class="side">
  <a class="brand" href="${visit.base || "/"}">${brandOf(visit)}</a>
  <div class="menu wide">${menu}</div>
  <details class="narrow"><summary class="button">${icon("menu")}Menu</summary><div class="menu">${menu}</div></details>
</header>
<main id="main" tabindex="-1">
  ${notice !== undefined && markup`<p class="banner good" role="status">${icon("check")}<span>${notice}</span></p>`}
  ${trail && markup`<nav class="trail" aria-label="Breadcrumb">${trail}</nav>`}
  <div class="heading">
    <div><h1>${page.title}</h1>${page.subtitle !== undefined && markup`<p class="muted">${page.subtitle}</p>`}</div>
    ${page.actions}
  </div>
  ${page.content}
</main>`,
  );
}

/** A card in the middle of the window, which shows nothing of the site but its name. */
export function publicPage(arrival: Arrival, page: Page): HttpResponse {
  return documentOf(
    arrival,
    page,
    markup`<main class="lobby">
  <p class="brand">${brandOf(arrival)}</p>
  <div class="card"><h1>${page.title}</h1>${page.content}</div>
</main>`,
  );
}

export function csrfField({ request }: Arrival): Markup {
  return markup`<input type="hidden" name="_csrf" value="${csrfTokenOf(request)}">`;
}

export function alertBanner(message: Content): Markup {
  return markup`<div class="banner bad" role="alert">${icon("alert")}<div>${message}</div></div>`;
}

export function emptyState(title: string, text: string, action?: Content): Markup {
  return markup`<div class="card empty">${icon("rows")}<h2>${title}</h2><p class="muted">${text}</p>${action}</div>`;
}

function brandOf({ site }: Arrival): Markup {
  return markup`<span class="logo">${icon("gem")}</span><span>${site.title}</span>`;
}

function menuOf(visit: Visit, current: Section | undefined): Markup {
  const links = visibleSections(visit).map((section) => {
    const link = attributes({ href: listPath(visit, section), "aria-current": section === current && "true" });
    return markup`<li><a${link}>${section.plural}</a></li>`;
  });
  const name = visit.user.username;
  return markup`<nav aria-label="Models"><p class="eyebrow">Models</p><ul>${links}</ul></nav>
<div class="account">
  <span class="avatar" aria-hidden="true">${[...name][0]}</span>
  <span class="who"><strong>${name}</strong><a href="${visit.base}/password">Change password</a></span>
  <form method="post" action="${visit.base}/logout">${csrfField(visit)}<button class="button small">Log out</button></form>
</div>`;
}

function documentOf({ base, site }: Arrival, { title, status = 200 }: Page, body: Markup): HttpResponse {
  const whole = markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${title} · ${site.title}</title>
<link rel="icon" href="${assetPath(base, "icon.svg")}">
<link rel="stylesheet" href="${assetPath(base, "admin.css")}">
<script type="module" src="${assetPath(base, "admin.js")}"></script>
</head>
<body>${body}</body>
</html>`;
  return html(String(whole), { status, headers: { "cache-control": "no-store" } });
}
