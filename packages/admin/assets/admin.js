// Every page works without this file. It saves a picker its round trip, and guards edits that are not saved yet.

const SEARCH_DELAY_MS = 200;

/** Swaps the rows on offer for a search's matches. What is chosen, or was linked, stays. */
function offer(list, html) {
  const isSelect = list instanceof HTMLSelectElement;
  const keyOf = (item) => (isSelect ? item : item.querySelector("input")).value;
  const stays = (item) =>
    isSelect ? item.selected || item.value === "" : item.querySelector(":checked, [type=hidden]");
  for (const item of [...list.children]) if (!stays(item)) item.remove();
  const present = new Set([...list.children].map(keyOf));
  const template = document.createElement("template");
  template.innerHTML = html;
  list.append(...[...template.content.children].filter((item) => !present.has(keyOf(item))));
}

function searchAsTyped(finder) {
  const list = finder.closest(".picker").firstElementChild;
  const input = finder.querySelector("input");
  const status = finder.querySelector("[role=status]");
  let timer;
  let pending;

  async function search() {
    pending?.abort();
    pending = new AbortController();
    try {
      const address = `${finder.dataset.source}&q=${encodeURIComponent(input.value)}`;
      const { html, summary } = await (await fetch(address, { signal: pending.signal })).json();
      offer(list, html);
      status.textContent = summary;
    } catch (error) {
      if (error.name !== "AbortError") status.textContent = "The search failed. Your login may have ended.";
    }
  }

  finder.querySelector("button").remove();
  input.removeAttribute("name");
  input.addEventListener("input", (event) => {
    event.stopPropagation();
    clearTimeout(timer);
    timer = setTimeout(search, SEARCH_DELAY_MS);
  });
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    (list.querySelector("input") ?? list).focus();
  });
}

function guardEdits(form) {
  let isEdited = form.dataset.guarded === "edited";
  form.addEventListener("input", () => {
    isEdited = true;
  });
  form.addEventListener("submit", () => {
    isEdited = false;
  });
  addEventListener("beforeunload", (event) => {
    if (isEdited) event.preventDefault();
  });
}

function closeMenus(keeps) {
  for (const menu of document.querySelectorAll("details[open]")) {
    if (keeps(menu)) continue;
    if (menu.contains(document.activeElement)) menu.querySelector("summary").focus();
    menu.open = false;
  }
}

document.querySelectorAll(".finder").forEach(searchAsTyped);
document.querySelectorAll("form[data-guarded]").forEach(guardEdits);
document.querySelector("[aria-invalid]")?.focus();
addEventListener("click", (event) => closeMenus((menu) => menu.contains(event.target)));
addEventListener("keydown", (event) => closeMenus(() => event.key !== "Escape"));
