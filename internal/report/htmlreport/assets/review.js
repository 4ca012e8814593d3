
// Draws the changes of a repair that match the search and the filters, a few at a time.
//
// Whenever it has drawn a change, its element sends the event "review:change", which bubbles. The event's detail has
// the file (path, title, identifier), the group (rule, certainty) and the change (place, before, after, key). A page
// that listens for it can put a control into the element. A change is drawn anew after each search.

const groupsAtATime = 25;
const changesAtFirst = 3;
const changesAtATime = 50;

// element makes an element. Strings become text, never markup.
function element(name, className, ...content) {
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...content.filter(Boolean));
  return made;
}

// drawInPortions appends items to a list, with a button after it for the next portion, which then takes the focus.
function drawInPortions(list, items, { first, next, noun, draw }) {
  const button = element("button", "show-more");
  button.type = "button";
  let drawn = 0;
  const drawMore = (count) => {
    const elements = items.slice(drawn, (drawn += count)).map((item) => draw(item, list));
    const left = items.length - drawn;
    button.textContent = `Show ${left > next ? `${next} more of` : "the other"} ${number(left)}${noun}`;
    button.hidden = left <= 0;
    return elements[0];
  };
  button.addEventListener("click", () => {
    const firstNew = drawMore(next);
    firstNew.tabIndex = -1;
    firstNew.focus();
  });
  list.after(button);
  drawMore(first);
}

// sameEnds returns the lengths of what two texts begin and end with in common, in whole words.
function sameEnds(a, b) {
  const inWord = (letter) => /[\p{L}\p{N}_\ud800-\udfff]/u.test(letter ?? "");
  const most = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < most && a[start] === b[start]) start++;
  while (start > 0 && inWord(a[start - 1]) && (inWord(a[start]) || inWord(b[start]))) start--;
  while (end < most - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  while (end > 0 && inWord(a.at(-end)) && (inWord(a.at(-1 - end)) || inWord(b.at(-1 - end)))) end--;
  return [start, end];
}

function drawChange(group, change, list) {
  const { before = "", after = "" } = change;
  const [start, end] = sameEnds(before, after);
  const side = (label, tag, text) => {
    const differing = text.slice(start, text.length - end);
    return element("div", "side", element("small", "", label), !text && element("i", "", "nothing"),
      text.slice(0, start), differing && element(tag, "", differing), text.slice(text.length - end));
  };
  const about = [change.component, change.message].filter(Boolean).join(": ");
  const item = list.appendChild(element("li", "change",
    element("div", "about", element("b", "place", change.place), " ", about),
    side("Before", "del", before), side("After", "ins", after)));
  item.dispatchEvent(new CustomEvent("review:change", { bubbles: true, detail: { file: group.file, group, change } }));
  return item;
}

function drawGroup({ group, changes }, results) {
  const { title, identifier, path } = group.file;
  const list = element("ol");
  const card = results.appendChild(element("article", `card review-group ${group.certainty}`,
    element("h3", "name", title && element("span", "title", title), " ",
      identifier && element("span", "identifier", identifier), " ", element("span", "path", path)),
    element("p", "", element("span", "badge", group.certainty), ` ${group.message} `,
      element("small", "", element("code", "", group.rule), changes.length > 1 && ` · ${number(changes.length)} places`)),
    list));
  const draw = (change) => drawChange(group, change, list);
  drawInPortions(list, changes, { first: changesAtFirst, next: changesAtATime, noun: "", draw });
  return card;
}

// matchingChanges keeps the text that it searches, since making it takes longer than the search.
function matchingChanges(group, words) {
  const { title, identifier, path } = group.file;
  group.text ??= plain(`${title} ${identifier} ${path} ${group.rule} ${group.message}`);
  const left = notIn(group.text, words);
  if (left.length === 0) return group.changes;
  const textOf = (c) => (c.text ??= plain([c.component, c.message, c.before, c.after].join(" ")));
  return group.changes.filter((change) => has(textOf(change), left));
}

async function startReview(review) {
  const [filters, status, results] = ["form", "[role=status]", ".results"].map((part) => review.querySelector(part));
  status.textContent = "Opening the changes…";
  const boxes = all("[name=certainty]", filters);
  const groups = (await unpack(review.dataset.changes)).split("\n").filter(Boolean).flatMap((line) => {
    const file = JSON.parse(line);
    return file.groups.map((group) => Object.assign(group, { file }));
  });
  delete review.dataset.changes;

  // Within a certainty the rarest rules come first: one extent deserves a look more than a thousand levels do.
  const totals = new Map();
  const kindOf = (group) => `${group.certainty} ${group.rule}`;
  for (const group of groups) totals.set(kindOf(group), (totals.get(kindOf(group)) ?? 0) + group.changes.length);
  const rank = (group) => boxes.findIndex((box) => box.value === group.certainty);
  groups.sort((a, b) =>
    rank(a) - rank(b) || totals.get(kindOf(a)) - totals.get(kindOf(b)) || a.rule.localeCompare(b.rule));
  const sum = (list) => list.reduce((count, item) => count + item.changes.length, 0);

  function show() {
    const words = wordsOf(filters.elements.text.value);
    const rule = filters.elements.rule.value;
    const found = groups
      .filter((group) => boxes[rank(group)].checked && (!rule || group.rule === rule))
      .map((group) => ({ group, changes: matchingChanges(group, words) }))
      .filter(({ changes }) => changes.length > 0);
    const inFiles = new Set(found.map(({ group }) => group.file)).size;
    status.textContent = found.length === 0 ? "No change matches." :
      `${number(sum(found))} of ${number(sum(groups))} changes, in ${number(inFiles)} file${inFiles > 1 ? "s" : ""}.`;
    const list = element("div");
    results.replaceChildren(list);
    drawInPortions(list, found, { first: groupsAtATime, next: groupsAtATime, noun: " groups", draw: drawGroup });
  }

  let waiting;
  const showSoon = () => {
    clearTimeout(waiting);
    waiting = setTimeout(show, 120); // once the typing pauses
  };
  filters.addEventListener("input", showSoon);
  filters.addEventListener("reset", showSoon);
  filters.addEventListener("submit", (event) => event.preventDefault());
  for (const link of all("a[data-kind]")) {
    link.addEventListener("click", () => {
      const [certainty, rule] = link.dataset.kind.split(" ");
      filters.reset();
      filters.elements.rule.value = rule;
      for (const box of boxes) box.checked = box.value === certainty;
    });
  }
  filters.hidden = false;
  show();
}

all("[data-changes]").forEach(startReview);
