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
  else {
    sessionStorage.cameByKey = Date.now();
    target.click();
  }
});

// Whoever came to a form by a key goes on typing.
const form = document.querySelector(".compose, .concerned")?.closest("form");
if (form && Date.now() - sessionStorage.cameByKey < 5000) {
  (form.elements.subject?.value ? form.elements.body : form.querySelector("[name=subject], select"))?.focus();
}
delete sessionStorage.cameByKey;
