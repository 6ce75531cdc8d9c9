// A key presses, or puts the cursor in, the element that names it in `data-key`.
const TYPING = "input:not([type=checkbox], [type=radio]), textarea, select";

document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) return event.target.form?.requestSubmit(event.target.form.querySelector("[data-main]"));
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat || event.target.matches(TYPING)) return;
  const scope = document.querySelector("[data-own-keys]:popover-open") ?? document;
  const target = [...scope.querySelectorAll("[data-key]")].find(
    (each) => each.dataset.key === event.key && !each.hidden && (scope !== document || !each.closest("[data-own-keys]")),
  );
  if (!target) return;
  event.preventDefault();
  if (target.matches(TYPING)) target.focus();
  else target.click();
});
