// Unpacks the sections of a page as they are opened, and filters the files and findings of a check.

const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// unpack returns the content of a compressed section. It is HTML that preflight's templates have escaped.
function unpack(packed) {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).text();
}

const sectionOf = (details) => details.querySelector(":scope > .section");

async function reveal(details) {
  const section = sectionOf(details);
  if (section?.dataset.packed) {
    section.innerHTML = await unpack(section.dataset.packed);
    delete section.dataset.packed;
  }
  if (form && details.matches(".file")) filterFindings(details, readFilter());
}

const form = document.getElementById("filters");
const files = all(".file");

function readFilter() {
  const boxes = all("[name=severity]", form);
  const filter = {
    words: form.elements.text.value.toLowerCase().split(/\s+/).filter(Boolean),
    rule: form.elements.rule.value,
    hidden: boxes.filter((box) => !box.checked).map((box) => box.value),
    admits: (severity, rule) => !filter.hidden.includes(severity) && (!filter.rule || rule === filter.rule),
  };
  filter.narrows = filter.rule !== "" || filter.hidden.length > 0;
  return filter;
}

// A word of the search may be in the file's name or in a finding. wordsLeft returns those that are not in the name.
function wordsLeft(file, filter) {
  const path = file.querySelector(".path").textContent.toLowerCase();
  return filter.words.filter((word) => !path.includes(word));
}

const headingOf = (group) => `${group.dataset.rule} ${group.querySelector("h3").textContent} `;
const has = (text, words) => words.every((word) => text.includes(word));

const entities = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&#34;": '"', "&#39;": "'", "&#43;": "+", "&nbsp;": "\u00a0" };
const textOf = (html) => html.replace(/<[^>]*>/g, "").replace(/&[#\w]+;/g, (entity) => entities[entity] ?? entity).toLowerCase();

// The text of each file's findings is gathered at the first search. It is cut out of the HTML as the template
// "findings" writes it, since making elements of all findings would take several times as long.
const indexes = new Map();

async function indexOf(file) {
  if (!indexes.has(file)) {
    const section = sectionOf(file);
    const html = section.dataset.packed ? await unpack(section.dataset.packed) : section.innerHTML;
    indexes.set(file, html.split("<section ").slice(1).map((group) => {
      const [, rule, severity, title] = group.match(/data-rule="(.*?)" data-severity="(.*?)".*?<h3>(.*?)<\/h3>/s);
      const heading = textOf(`${rule} ${title} `);
      return { rule, severity, texts: [...group.matchAll(/<li .*?<\/li>/gs)].map(([finding]) => heading + textOf(finding)) };
    }));
  }
  return indexes.get(file);
}

async function matches(file, filter) {
  const admitted = (total) => filter.admits(total.slice(0, total.indexOf(":")), total.slice(total.indexOf(":") + 1));
  if (filter.narrows && !file.dataset.totals.split("|").filter(Boolean).some(admitted)) return false;
  const words = wordsLeft(file, filter);
  if (words.length === 0) return true;
  return (await indexOf(file)).some((g) => filter.admits(g.severity, g.rule) && g.texts.some((text) => has(text, words)));
}

function filterFindings(file, filter) {
  const words = wordsLeft(file, filter);
  for (const group of all(".group", file)) {
    const heading = headingOf(group);
    const findings = all(".finding", group);
    for (const finding of findings) finding.hidden = !has((heading + finding.textContent).toLowerCase(), words);
    group.hidden = !filter.admits(group.dataset.severity, group.dataset.rule) || findings.every((f) => f.hidden);
    if (words.length > 0) group.querySelector(".rest")?.setAttribute("open", "");
  }
}

let latest = 0; // a search that is overtaken by another stops

async function applyFilter() {
  const turn = ++latest;
  const filter = readFilter();
  const status = document.getElementById("shown");
  status.textContent = "Searching…";
  const verdicts = [];
  while (verdicts.length < files.length) {
    const portion = files.slice(verdicts.length, verdicts.length + 40);
    verdicts.push(...await Promise.all(portion.map((file) => matches(file, filter))));
    if (turn !== latest) return;
  }
  files.forEach((file, i) => {
    file.hidden = !verdicts[i];
    if (file.open) filterFindings(file, filter);
  });
  const found = files.filter((file) => !file.hidden);
  if (found.length === 1) found[0].open = true;
  const count = (list) => list.filter((file) => !file.querySelector(".badge.job")).length.toLocaleString("en");
  if (!filter.narrows && filter.words.length === 0) status.textContent = "";
  else if (found.length === 0) status.textContent = "Nothing on this page matches.";
  else status.textContent = `Showing what matches, in ${count(found)} of ${count(files)} files.`;
}

if (form) {
  form.hidden = false;
  form.addEventListener("input", applyFilter);
  form.addEventListener("reset", () => setTimeout(applyFilter));
  form.addEventListener("submit", (event) => event.preventDefault());
  for (const link of all("a[data-rule]")) {
    link.addEventListener("click", () => {
      form.reset();
      form.elements.rule.value = link.dataset.rule;
    });
  }
}

document.addEventListener("toggle", (event) => event.target.open && reveal(event.target), true);
all("details[open]").forEach(reveal);

// Paper cannot be unfolded: print the whole chart, and the findings of every file that is at hand.
addEventListener("beforeprint", () => {
  const folded = all("details.more:not([open]), details.file:not([open])").filter((d) => !sectionOf(d)?.dataset.packed);
  for (const details of folded) {
    details.open = true;
    if (form && details.matches(".file")) filterFindings(details, readFilter());
  }
  addEventListener("afterprint", () => folded.forEach((details) => (details.open = false)), { once: true });
});
