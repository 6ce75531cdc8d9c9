// Ticking all rows of a list at once, a range of them with Shift, and going through them with j and k.
const all = document.querySelector("[data-tick-all]");
const boxes = [...document.querySelectorAll("input[form=bulk]")];
let last;
if (all) {
  all.closest("[hidden]").hidden = false;
  all.addEventListener("change", () => boxes.forEach((box) => (box.checked = all.checked)));
}

function tickUpTo(index, hasShift) {
  if (hasShift && last !== undefined) {
    for (const each of boxes.slice(Math.min(last, index), Math.max(last, index) + 1)) each.checked = boxes[index].checked;
  }
  last = index;
  if (all) all.checked = boxes.every((each) => each.checked);
}
boxes.forEach((box, index) => box.addEventListener("click", (event) => tickUpTo(index, event.shiftKey)));

document.querySelector("#bulk [name=all]")?.addEventListener("change", ({ target }) => {
  for (const box of [...boxes, all]) box.checked = target.checked;
});
// Unticking a row means that not all are meant.
document.addEventListener("change", ({ target }) => {
  const everything = document.querySelector("#bulk [name=all]");
  if (everything && !target.checked && (target === all || boxes.includes(target))) everything.checked = false;
});

document.addEventListener("keydown", (event) => {
  const step = { j: 1, k: -1 }[event.key];
  if (!step || event.ctrlKey || event.metaKey || event.target.matches("input:not([type=checkbox]), textarea, select")) return;
  boxes[boxes.findIndex((box) => box.closest("tr, li").contains(event.target)) + step]?.focus();
});


document.addEventListener("change", () => {
  const count = document.querySelector("#bulk [data-ticked]");
  if (count) count.textContent = document.querySelector("#bulk [name=all]:checked") ? "" : `(${boxes.filter((box) => box.checked).length})`;
});
// Enter on a row opens it, and does not press the bar's first button.
for (const box of boxes) {
  box.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    box.closest("tr, li").querySelector("a[href]")?.click();
  });
}
