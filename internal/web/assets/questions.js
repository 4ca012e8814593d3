// The form of questions. Each answer is sent as soon as it is given.

import { all, send } from "./steps.js";

// showOutcome says what has become of the answer to one question.
function showOutcome(member, { answer = "", problem = "", waiting = false }) {
  const outcome = member.querySelector(".outcome");
  const inCluster = member.querySelector("input") !== null;
  let text = "";
  if (problem) text = `Not used: ${problem}.`;
  else if (answer) text = waiting ? "…" : `✓\u00a0${inCluster ? answer : "Answered"}`;
  if (outcome.textContent !== text) outcome.textContent = text; // a screen reader would say it again
  outcome.classList.toggle("problem", Boolean(problem));
  Object.assign(member.dataset, { answer, problem });
}

// A Card is one control, which answers one question or a cluster of list values.
class Card {
  constructor(element) {
    this.element = element;
    this.members = all("[data-key]", element);
    [this.select, this.input, this.suggestion, this.alike] =
      ["select", "[type=text]", ".suggestion", ".alike"].map((selector) => element.querySelector(selector));

    this.select?.addEventListener("change", () => {
      this.input.hidden = !this.select.selectedOptions[0].hasAttribute("data-other");
      if (this.input.hidden) send(this.answer(this.select.value));
    });
    this.input.addEventListener("change", () => send(this.answer(this.input.value.trim())));
    this.input.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault(); // it would open the next drop-down
      this.focusNext();
    });
    this.suggestion?.addEventListener("click", () => send(this.answer(this.suggestion.value)));
    this.alike?.addEventListener("click", () => (this.extended ? this.takeBack() : this.extend()));
    for (const box of all("[type=checkbox]", element)) box.addEventListener("change", () => this.show());
    for (const member of this.members) showOutcome(member, member.dataset);
    this.show();
  }

  get ticked() {
    return this.members.filter((member) => member.querySelector("input")?.checked ?? true);
  }

  // shared is the answer that all ticked members have.
  get shared() {
    const answers = new Set(this.ticked.map((member) => member.dataset.answer));
    return answers.size === 1 ? [...answers][0] : "";
  }

  // answer notes an answer for the ticked members, and returns what to send.
  answer(answer) {
    for (const member of this.ticked) showOutcome(member, { answer, waiting: true });
    return Object.fromEntries(this.ticked.map((member) => [member.dataset.key, answer]));
  }

  focusNext() {
    const next = this.element.nextElementSibling?.querySelector("select, [type=text]");
    (next ?? document.getElementById("more") ?? document.getElementById("next")).focus();
  }

  async extend() {
    this.offer ??= this.alike.textContent;
    this.given = this.shared;
    this.extended = await send(this.answer(this.given), true);
    if (!this.extended) return;
    const count = this.extended.length;
    this.alike.textContent = `Given to ${count.toLocaleString("en")} other${count === 1 ? "" : "s"}. Take that back`;
  }

  // takeBack spares the questions that have been given another answer since.
  takeBack() {
    const since = all("[data-key]").filter(({ dataset }) => dataset.answer && dataset.answer !== this.given);
    const spared = new Set(since.map(({ dataset }) => dataset.key));
    send(Object.fromEntries(this.extended.filter((key) => !spared.has(key)).map((key) => [key, ""])));
    this.extended = null;
    this.alike.textContent = this.offer;
  }

  // show makes the controls agree with the answers, but leaves alone what is being typed.
  show() {
    const answer = this.shared;
    const failed = this.members.some((member) => member.dataset.problem);
    const typing = document.activeElement === this.input || (this.select && !this.input.hidden && !answer);
    if (!typing) {
      this.input.value = answer;
      if (this.select && this.input.hidden) {
        if (![...this.select.options].some((option) => option.value === answer)) this.select.add(new Option(answer));
        this.select.value = answer;
      }
    }
    for (const control of [this.select, this.input]) control?.setAttribute("aria-invalid", failed);
    if (this.alike && !this.extended) this.alike.hidden = !answer || failed;
    this.element.classList.toggle("bad", failed);
    this.element.classList.toggle("good", !failed && this.members.every((member) => member.dataset.answer));
  }
}

function setUp(questions) {
  const cards = all(".question", questions).map((element) => new Card(element));
  const onPage = all("[data-key]", questions).map((member) => member.dataset.key);
  const known = new Set([...questions.dataset.open.split("\n"), ...onPage]);

  const offer = document.getElementById("suggestions");
  const suggested = () =>
    cards.filter((card) => card.suggestion && card.members.every((member) => !member.dataset.answer));
  const showOffer = () => {
    offer.hidden = suggested().length < 2;
    offer.firstChild.textContent = `Use the ${suggested().length} suggestions on this page`;
  };
  offer.firstChild.addEventListener("click", () => {
    send(Object.assign({}, ...suggested().map((card) => card.answer(card.suggestion.value))));
    cards[0].element.querySelector("select, [type=text]").focus();
  });
  showOffer();

  document.addEventListener("standing", ({ detail: { answers, open, parts } }) => {
    all(".tabs b").forEach((count, i) => (count.textContent = parts[i].toLocaleString("en")));
    for (const card of cards) {
      for (const member of card.members) showOutcome(member, answers[member.dataset.key] ?? {});
      card.show();
    }
    showOffer();
    document.getElementById("news").hidden = open.every((key) => known.has(key));
  });
}

all("#questions").forEach(setUp);
