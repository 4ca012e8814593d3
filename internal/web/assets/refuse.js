// Lets an inferred change be refused, in the review that the report's own script draws.

import { all, send } from "./steps.js";

const refused = new Set(all("[data-refused]").map((element) => element.dataset.key));

function show(element) {
  const isRefused = refused.has(element.dataset.key);
  const [button, status] = element.querySelector(".refusal").children;
  element.toggleAttribute("data-refused", isRefused);
  button.textContent = isRefused ? "Allow this change" : "Refuse this change";
  status.textContent = isRefused ? "Refused" : "";
}

// Changes to the same words in one file have one key, and are refused together.
function toggle(key) {
  if (!refused.delete(key)) refused.add(key);
  all(".refusable").filter((element) => element.dataset.key === key).forEach(show);
}

addEventListener("click", async ({ target }) => {
  if (!target.matches(".refusal button")) return;
  const { key } = target.closest(".refusable").dataset;
  toggle(key);
  if (!(await send({ [key]: refused.has(key) ? "no" : "" }))) toggle(key);
});

if (document.getElementById("tally")) {
  addEventListener("review:change", ({ target, detail: { change } }) => {
    if (!change.key) return;
    target.classList.add("refusable");
    target.dataset.key = change.key;
    target.insertAdjacentHTML("beforeend",
      `<p class="refusal"><button type="button"></button> <span role="status"></span></p>`);
    show(target);
  });
  // The review may have been drawn before this script was loaded.
  if (document.querySelector("#review .change")) {
    document.querySelector("#review form").dispatchEvent(new Event("input"));
  }
}

// A refusal can leave a file without something that the importer demands.
document.addEventListener("standing", ({ detail: { open } }) => {
  if (!document.getElementById("questions")) document.getElementById("news").hidden = open.length === 0;
});
