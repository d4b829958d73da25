"use strict";
// Fills the page with the node's document, and adds tabs, paging, values on hovering, and saving of charts.
const ROWS_ON_A_PAGE = 50;
const main = document.querySelector("main");

/** Calls KNIME's front end, in whose frame this page is. */
function ask(method, ...params) {
  const requestId = "halfsample-" + method;
  return new Promise((resolve) => {
    addEventListener("message", (event) => {
      if (event.source === parent && event.data?.type === "UIExtensionResponse" && event.data.requestId === requestId) {
        resolve(event.data.payload);
      }
    });
    parent.postMessage({ type: "UIExtensionRequest", requestId, payload: { method, params } }, "*");
  });
}

async function initialData() {
  const config = await ask("getConfig");
  const { nodeId, workflowId, projectId, extensionType } = config;
  const request = { nodeId, workflowId, projectId, extensionType, serviceType: "initial_data", dataServiceRequest: "" };
  const data = config.initialData ?? (await ask("callNodeDataService", request)).result;
  return typeof data === "string" ? JSON.parse(data) : data;
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Controls that choose one of several named pages. */
function pager(label, names, show) {
  const list = element("select", { ariaLabel: label, onchange: () => go(list.selectedIndex) });
  names.forEach((name) => list.append(element("option", {}, name)));
  const previous = element("button", { onclick: () => go(list.selectedIndex - 1) }, "Previous");
  const next = element("button", { onclick: () => go(list.selectedIndex + 1) }, "Next");
  function go(page) {
    list.selectedIndex = page;
    previous.disabled = page === 0;
    next.disabled = page === names.length - 1;
    show(page);
  }
  go(0);
  return [previous, list, next];
}

/** A page that starts within a section repeats that section's title. */
function pageRows(table) {
  const rows = [...table.querySelectorAll("tbody > tr")];
  if (rows.length <= ROWS_ON_A_PAGE) return;
  const names = [];
  for (let first = 0; first < rows.length; first += ROWS_ON_A_PAGE) {
    names.push(`Rows ${first + 1} to ${Math.min(rows.length, first + ROWS_ON_A_PAGE)} of ${rows.length}`);
  }
  const controls = pager("Page of the table", names, (page) => {
    rows.forEach((row, at) => (row.hidden = Math.floor(at / ROWS_ON_A_PAGE) !== page));
    const title = rows[page * ROWS_ON_A_PAGE].parentElement.firstElementChild;
    if (title.matches(".section")) title.hidden = false;
  });
  table.parentElement.before(element("div", { className: "bar" }, ...controls));
}

function pageCharts(section) {
  const figures = [...section.querySelectorAll("figure")];
  if (figures.length === 0) return;
  // The files are made first, since hovering takes the marks' titles away.
  const files = figures.map((figure) => new XMLSerializer().serializeToString(figure.querySelector("svg")));
  const names = figures.map((figure) => figure.dataset.name);
  let shown = 0;
  const show = (page) => figures.forEach((figure, at) => (figure.hidden = at !== (shown = page)));
  const save = () => {
    const href = URL.createObjectURL(new Blob([files[shown]], { type: "image/svg+xml" }));
    const name = names[shown].replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 60) || "chart";
    element("a", { href, download: name + ".svg" }).click();
  };
  const controls = figures.length > 1 ? pager("Chart", names, show) : [];
  figures[0].before(element("div", { className: "bar" }, ...controls, element("button", { onclick: save }, "Save as SVG")));
}

function showValues() {
  const tip = element("div", { className: "tip", hidden: true });
  document.body.append(tip);
  for (const title of main.querySelectorAll("svg title")) {
    if (title.parentElement.matches("g")) title.parentElement.dataset.tip = title.textContent;
    title.remove();
  }
  main.onpointerleave = () => (tip.hidden = true);
  main.onpointermove = (event) => {
    const mark = event.target.closest("[data-tip]");
    tip.hidden = !mark;
    if (!mark) return;
    tip.textContent = mark.dataset.tip;
    tip.style.left = "0";
    tip.style.left = Math.max(0, Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20)) + "px";
    tip.style.top = Math.max(0, Math.min(event.clientY + 14, innerHeight - tip.offsetHeight - 4)) + "px";
  };
}

function makeTabs(sections) {
  if (sections.length < 2) return;
  const choose = (chosen) => sections.forEach((section, at) => {
    section.hidden = at !== chosen;
    tabs[at].ariaSelected = at === chosen;
  });
  const tabs = sections.map((section, at) => {
    section.role = "tabpanel";
    section.firstElementChild.className = "tabbed";
    return element("button", { role: "tab", onclick: () => choose(at) }, section.firstElementChild.textContent);
  });
  main.querySelector("nav").replaceWith(element("div", { className: "tabs", role: "tablist" }, ...tabs));
  choose(0);
}

parent.postMessage({ type: "UIExtensionReady" }, "*");
initialData().then((data) => {
  if (typeof data?.result !== "string") {
    main.textContent = "The view cannot be shown. " + ((data?.userError ?? data?.internalError)?.message ?? "");
    return;
  }
  // Halfsample wrote this markup, with all labels escaped.
  main.innerHTML = data.result;
  const sections = [...main.querySelectorAll("section")];
  main.querySelectorAll("table").forEach(pageRows);
  sections.forEach(pageCharts);
  showValues();
  makeTabs(sections);
});
