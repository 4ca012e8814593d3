// Unpacks the sections of a page as they are opened, and filters and sorts the files and findings of a check.
// A section is HTML that preflight's templates have escaped.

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
    words: wordsOf(form.elements.text.value),
    rule: form.elements.rule.value,
    hidden: boxes.filter((box) => !box.checked).map((box) => box.value),
    admits: (severity, rule) => !filter.hidden.includes(severity) && (!filter.rule || rule === filter.rule),
  };
  filter.narrows = filter.rule !== "" || filter.hidden.length > 0;
  return filter;
}

// A word of the search may be in the file's name, title or identifier, or in a finding. wordsLeft returns the latter.
const wordsLeft = (file, filter) => notIn(textOf(file.querySelector(".name").innerHTML), filter.words);

const headingOf = (group) => `${group.dataset.rule} ${group.querySelector("h3").textContent} `;

const entities = {
  "&lt;": "<", "&gt;": ">", "&amp;": "&", "&#34;": '"', "&#39;": "'", "&#43;": "+", "&nbsp;": "\u00a0",
};
const textOf = (html) =>
  plain(html.replace(/<\/?mark>/g, "").replace(/<[^>]*>/g, " ").replace(/&[#\w]+;/g, (name) => entities[name] ?? name));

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
      const texts = [...group.matchAll(/<li .*?<\/li>/gs)].map(([finding]) => heading + textOf(finding));
      return { rule, severity, texts };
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
    for (const finding of findings) finding.hidden = !has(plain(heading) + textOf(finding.innerHTML), words);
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
  const count = (list) => list.filter((file) => !file.querySelector(".badge.job")).length;
  if (!filter.narrows && filter.words.length === 0) status.textContent = "";
  else if (found.length === 0) status.textContent = "Nothing on this page matches.";
  else status.textContent = `Showing what matches, in ${number(count(found))} of ${number(count(files))} files.`;
}

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

// sortFiles keeps the row of the whole job first, and puts the rows that lack the chosen value last.
function sortFiles() {
  const order = form.elements.order?.value;
  const valueOf = (file) => file.querySelector(`summary .${order}`)?.textContent ?? "";
  const compare = (a, b) => {
    if (!order) return 0;
    if (order === "findings") return b.dataset.findings - a.dataset.findings;
    return !valueOf(a) - !valueOf(b) || collator.compare(valueOf(a), valueOf(b));
  };
  const sorted = files.filter((file) => !file.querySelector(".badge.job")).sort(compare);
  const last = all(".file").slice(-sorted.length);
  if (sorted.some((file, i) => file !== last[i])) files[0].parentNode.append(...sorted);
}

if (form) {
  form.hidden = false;
  form.addEventListener("input", (event) => (event.target.name === "order" ? sortFiles() : applyFilter()));
  form.addEventListener("reset", () => setTimeout(() => applyFilter().then(sortFiles)));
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
