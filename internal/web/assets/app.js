// Gathers files that are chosen or dropped, sends them, and follows the progress of a run.

import { all, gone, goTo } from "./steps.js";
import "./questions.js";
import "./refuse.js";

// Of a folder, large files that can be no input (scans, say) are sent empty: they only count as passed over.
const isWanted = ({ path, file }) =>
  !path.includes("/") || file.size < 1 << 20 || /\.(xml|ead|csv|xlsx|sql|sql\.gz)$/i.test(path);

async function filesIn(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = entry.createReader();
  const found = [];
  for (;;) { // a folder's entries come in portions
    const entries = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return found.flat();
    found.push(...await Promise.all(entries.map(filesIn)));
  }
}

// A Zone is a place to drop files, with its buttons. What is added to it adds up.
class Zone {
  chosen = [];

  constructor(element, complain) {
    this.element = element;
    for (const input of all("input", element)) {
      input.addEventListener("change", () => {
        const added = [...input.files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
        this.set([...this.chosen, ...added]);
        input.value = "";
      });
    }
    element.querySelector(".clear").addEventListener("click", () => {
      this.set([]);
      element.querySelector("input").focus();
    });
    element.addEventListener("dragover", () => element.classList.add("over"));
    element.addEventListener("dragleave", () => element.classList.remove("over"));
    element.addEventListener("drop", (event) =>
      this.drop(event.dataTransfer).catch((error) => complain(`The files could not be read: ${error.message}`)));
  }

  async drop(transfer) {
    this.element.classList.remove("over");
    const dropped = await Promise.all([...transfer.items].filter((item) => item.kind === "file").map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry ? filesIn(entry) : { path: item.getAsFile().name, file: item.getAsFile() };
    }));
    this.set([...this.chosen, ...dropped.flat()]);
  }

  set(chosen) {
    const byIdentity = new Map(chosen.map((one) => [`${one.path}/${one.file.size}/${one.file.lastModified}`, one]));
    this.chosen = [...byIdentity.values()];
    const tops = [...new Set(this.chosen.map(({ path }) => path.split("/")[0]))];
    const names = tops.slice(0, 3).join(", ") + (tops.length > 3 ? ", …" : "");
    const count = this.chosen.length;
    this.element.querySelector(".chosen").textContent =
      count > 1 ? `${count.toLocaleString("en")} files: ${names}` : names;
    this.element.querySelector(".clear").hidden = count === 0;
  }
}

function setUp(form) {
  const [notice, bar, button] =
    [".notice", "progress", "[type=submit]"].map((selector) => form.querySelector(selector));
  const complain = (message) => {
    notice.textContent = message;
    notice.hidden = !message;
    bar.hidden = true;
    button.disabled = false;
  };
  const zones = all(".drop", form).map((element) => new Zone(element, complain));
  for (const input of all("[data-send]", form)) {
    input.addEventListener("change", () => {
      form.requestSubmit();
      input.value = ""; // so that the same file can be chosen again
    });
  }
  addEventListener("pageshow", () => complain(""));

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const data = new FormData(form);
    let size = 0;
    for (const zone of zones) {
      for (const one of zone.chosen) {
        const content = isWanted(one) ? one.file : new Blob();
        data.append(zone.element.dataset.field, content, one.path);
        size += content.size;
      }
    }
    if (size > Number(form.dataset.limit)) return complain(form.dataset.tooLarge);

    complain("");
    bar.hidden = false;
    button.disabled = true;
    const request = new XMLHttpRequest();
    request.open("POST", form.action);
    request.responseType = "document";
    request.upload.onprogress = ({ loaded, total }) => (bar.value = loaded / total);
    request.onerror = () => complain("The files could not be sent. If you have edited one since you chose it, " +
      `clear the choice and choose it again. Otherwise, ${gone}`);
    request.onload = () => {
      if (request.status !== 200) {
        return complain(request.response?.getElementById("failure")?.textContent ?? request.statusText);
      }
      for (const password of all("[type=password]", form)) password.value = "";
      goTo(request.responseURL);
    };
    request.send(data);
  });
}

async function follow(running) {
  const [bar, words] = running.children;
  try {
    const reply = await fetch(running.dataset.progress);
    const { done, files, finished } = reply.ok ? await reply.json() : { finished: true };
    if (finished) return location.reload();
    if (files > 1) {
      bar.value = done;
      words.textContent = `${done.toLocaleString("en")} of ${files.toLocaleString("en")} files`;
    }
    setTimeout(follow, 200, running);
  } catch {
    words.textContent = gone;
  }
}

all("form.upload").forEach(setUp);
all("#running").forEach(follow);

// A file that misses its zone must not replace the page.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => event.target.type === "file" || event.preventDefault());
}
