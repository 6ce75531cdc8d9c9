// The week beside an interview: one stop for Tab with arrow keys inside, and "When" follows the ticks.
const form = document.querySelector(".week.times")?.closest("form");
const boxes = () => [...form.querySelectorAll(".week [name=times]")];
const ticked = () => [...form.querySelectorAll("[name=times]:checked")];

function stopAt(box = boxes().find((each) => each.checked) ?? boxes().find((each) => !each.disabled)) {
  for (const each of boxes()) each.tabIndex = each === box ? 0 : -1;
}

if (form) {
  stopAt();
  form.addEventListener("redrawn", () => stopAt());
  form.addEventListener("change", ({ target }) => {
    if (target.name === "times") form.elements.scheduled_at.value = ticked().length === 1 ? ticked()[0].value : "";
    if (target.name === "scheduled_at") for (const each of ticked()) each.checked = false;
  });
  form.addEventListener("keydown", (event) => {
    const all = boxes();
    const step = { ArrowDown: 1, ArrowUp: -1, ArrowRight: all.length / 7, ArrowLeft: -all.length / 7 }[event.key];
    if (!step || !all.includes(event.target)) return;
    event.preventDefault();
    const next = all[all.indexOf(event.target) + step];
    if (!next || next.disabled) return;
    stopAt(next);
    next.focus();
  });
}
