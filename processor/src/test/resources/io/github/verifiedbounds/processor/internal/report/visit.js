// Does what a reviewer would, and writes down what was to be seen.
{
  let seen = "";
  const note = (what, value) => (seen += `${what}: ${value}\n`);
  const visible = () => [...document.querySelectorAll("details")].filter((e) => e.offsetHeight > 0);
  const unfolded = () => visible().filter((e) => e.open).length;
  const type = (words) => {
    const box = document.querySelector("input");
    box.value = words;
    box.dispatchEvent(new Event("input"));
  };
  const red = (colour) => Number(colour.match(/\d+/)[0]);
  const style = getComputedStyle(document.body);

  note("title", document.title);
  note("scheme", red(style.backgroundColor) > red(style.color) ? "light" : "dark");
  note("injected or fetched", document.querySelectorAll("img, link, [src]").length);
  note("first", visible().slice(0, 3).map((e) => e.dataset.verdict).join(" "));
  note("unfolded at first", unfolded());
  document.querySelector("[data-filter=false]").click();
  note("filter false", visible().length);
  document.querySelector("[data-filter='']").click();
  type("PROVED map_99");
  note("search map_99", visible().length);
  dispatchEvent(new Event("beforeprint"));
  note("printed in full", unfolded());
  dispatchEvent(new Event("afterprint"));
  note("unfolded after printing", unfolded());
  document.getElementById("fold").click();
  note("unfolded by the button", unfolded());
  note("plot has a size", visible()[0].querySelector("svg").getBoundingClientRect().height > 50);
  note("scrolls sideways", document.documentElement.scrollWidth > innerWidth);
  type("nothing");
  note("search nothing", `${visible().length}, ${document.querySelector("main").innerText.trim()}`);

  const result = document.body.appendChild(document.createElement("pre"));
  result.id = "seen";
  result.textContent = seen;
}
