// What the steps share: sending answers, the count of files that are ready, and the warning on unsaved answers.

export const all = (selector, within = document) => [...within.querySelectorAll(selector)];
export const gone = "preflight is no longer running. Start it again, and use the page that it opens.";

const steps = document.querySelector(".steps");
const tally = document.getElementById("tally");

let unsaved = steps?.hasAttribute("data-unsaved") ?? false;
let staying = false; // the page is being left for another step
let sending = Promise.resolve(); // answers are sent one after another, so that the last one counts
let underWay = 0; // answers that the server does not have yet
let edition = 0; // counts the answers given, to tell which reply is the latest

function setUnsaved(value) {
  unsaved = value;
  document.getElementById("save")?.classList.toggle("unsaved", unsaved);
}

function stay() {
  staying = true;
  setTimeout(() => (staying = false), 1000); // it was a download, or has opened another tab
}

// goTo opens another step's page, without the warning.
export function goTo(address) {
  stay();
  location.assign(address);
}

function complain(message) {
  const notice = tally.querySelector(".notice");
  notice.textContent = message;
  notice.hidden = !message;
}

async function request(address, options) {
  const reply = await fetch(address, options).catch(() => Promise.reject(new Error(gone)));
  if (reply.ok) return reply;
  const text = await reply.text();
  const failure = /id="failure">([^<]*)/.exec(text)?.[1];
  throw new Error(failure ?? text);
}

// refresh shows what the answers have come to, and sends the event "standing" with that.
async function refresh() {
  const asked = edition;
  const standing = await (await request("standing")).json();
  if (asked !== edition) return;
  tally.removeAttribute("aria-busy");
  tally.querySelector(".headline").textContent = standing.headline;
  tally.querySelector(".detail").textContent = standing.detail;
  Object.assign(tally.querySelector("progress"), { max: standing.files, value: standing.ready });
  setUnsaved(standing.unsaved);
  document.dispatchEvent(new CustomEvent("standing", { detail: standing }));
}

// send gives answers by their keys. It returns the keys of the alike questions that got them too, or null if it failed.
export function send(answers, alike = false) {
  const sent = ++edition;
  underWay++;
  setUnsaved(true);
  tally.setAttribute("aria-busy", "true");
  sending = sending.then(async () => {
    try {
      const reply = await request("answers", { method: "POST", body: JSON.stringify({ answers, alike }) });
      complain("");
      return await reply.json();
    } catch (error) {
      complain(`Your last answer was not taken: ${error.message}`);
      return null;
    } finally {
      underWay--;
      if (sent === edition) refresh().catch((error) => complain(error.message));
    }
  });
  return sending;
}

// save fetches the workbook itself, so that the answers count as saved only once it has arrived.
async function save(link) {
  const label = link.textContent;
  link.textContent = "Saving…";
  try {
    await sending;
    const saved = edition;
    const address = URL.createObjectURL(await (await request(link.href)).blob());
    Object.assign(document.createElement("a"), { href: address, download: "questions.xlsx" }).click();
    setTimeout(URL.revokeObjectURL, 60_000, address);
    if (saved === edition) setUnsaved(false);
  } catch (error) {
    complain(`The answers were not saved: ${error.message}`);
  }
  link.textContent = label;
}

addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  if (!link?.pathname.startsWith("/runs/") || link.hash) return;
  if (link.id === "save") {
    event.preventDefault();
    if (!link.textContent.endsWith("…")) save(link);
  } else if (underWay > 0) { // the next page is to show the answer that was just typed
    event.preventDefault();
    sending.then(() => link.click());
  } else {
    stay();
  }
});

addEventListener("submit", (event) => {
  if (event.defaultPrevented) return;
  if (underWay === 0) return stay();
  event.preventDefault();
  sending.then(() => event.target.requestSubmit());
});

addEventListener("beforeunload", (event) => {
  document.activeElement?.blur(); // which sends an answer that is being typed
  if (unsaved && !staying) event.preventDefault();
});

setUnsaved(unsaved);
