"use strict";
const claims = [...document.querySelectorAll("details")].map((element) => ({
  element,
  text: [...element.querySelectorAll("summary, pre, dd")]
    .map((part) => part.textContent)
    .join(" ")
    .toLowerCase(),
}));
const filters = [...document.querySelectorAll("[data-filter]")];
const search = document.getElementById("search");
const fold = document.getElementById("fold");
let verdict = "";

function shown() {
  return claims.map((claim) => claim.element).filter((element) => !element.hidden);
}

function labelFold() {
  fold.textContent = shown().every((element) => element.open) ? "Fold all" : "Unfold all";
}

function refresh() {
  const words = search.value.toLowerCase().split(/\s+/);
  for (const { element, text } of claims) {
    const wanted = verdict === "" || element.dataset.verdict === verdict;
    element.hidden = !wanted || !words.every((word) => text.includes(word));
  }
  const count = shown().length;
  document.getElementById("shown").textContent = `${count} of ${claims.length} shown`;
  document.getElementById("none").hidden = count > 0;
  labelFold();
}

for (const button of filters) {
  button.addEventListener("click", () => {
    verdict = button.dataset.filter;
    filters.forEach((other) => other.setAttribute("aria-pressed", other === button));
    refresh();
  });
}
search.addEventListener("input", refresh);
fold.addEventListener("click", () => {
  const open = fold.textContent === "Unfold all";
  shown().forEach((element) => (element.open = open));
  labelFold();
});

// Paper cannot be unfolded, so everything that passes the filter is printed in full.
let foldedBeforePrint = [];
addEventListener("beforeprint", () => {
  foldedBeforePrint = shown().filter((element) => !element.open);
  foldedBeforePrint.forEach((element) => (element.open = true));
});
addEventListener("afterprint", () => {
  foldedBeforePrint.forEach((element) => (element.open = false));
});

const linked = document.getElementById(location.hash.slice(1));
if (linked instanceof HTMLDetailsElement) {
  linked.open = true;
}
refresh();
