import { type Markup, markup } from "./markup.ts";

const PATHS = {
  gem: "M6 4h12l4 6-10 11L2 10zM2 10h20M9.5 4 8 10l4 11 4-11-1.5-6",
  plus: "M12 5v14M5 12h14",
  search: "M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM16 16l5 5",
  filter: "M4 6h16M7 12h10M10 18h4",
  menu: "M4 6h16M4 12h16M4 18h16",
  check: "M5 12.5l4.5 4.5L19 7.5",
  cross: "M7 7l10 10M17 7 7 17",
  up: "M12 19V5M6 11l6-6 6 6",
  down: "M12 5v14M6 13l6 6 6-6",
  next: "M9 6l6 6-6 6",
  alert: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7.5v5.5M12 16.5v.01",
  rows: "M4 5h16v14H4zM4 10h16M4 14.5h16M9.5 10v9",
};

/** A decoration, which screen readers pass over. */
export function icon(name: keyof typeof PATHS): Markup {
  return markup`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${PATHS[name]}"/></svg>`;
}
