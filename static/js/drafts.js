// Keeps what is typed into a form with a long text in this browser, until the server has saved it.
const KEPT_MS = 14 * 24 * 60 * 60 * 1000;
const NOT_KEPT = /^(csrf_token|form_key|next|seen|id|listed|week|accepted_clashes)$|password|secret/;
const NOT_IN_NAME = ["next", "pile", "template_id", "plan", "part", "id", "all"];
const mine = `draft:${document.querySelector("meta[name=user]").content}:`;

const read = (name) => JSON.parse(localStorage.getItem(name));
const names = (prefix) => Object.keys(localStorage).filter((name) => name.startsWith(prefix));
const isTick = (control) => ["checkbox", "radio"].includes(control.type);
const isTyped = (control) => control.matches("textarea, input:not([type]), input[type=text]");
const controlsOf = (form) =>
  [...form.elements].filter((each) => each.name && each.matches("input:not([type=file]), select, textarea") && !NOT_KEPT.test(each.name));

function nameOf(form) {
  const address = new URL(form.getAttribute("action") ?? "", location);
  for (const key of NOT_IN_NAME) address.searchParams.delete(key);
  address.searchParams.sort();
  return mine + address.pathname + address.search + (form.querySelector("[type=hidden][name=parent_id]")?.value ?? "");
}

function keep(form, name, sentWith) {
  const values = controlsOf(form).filter((each) => !isTick(each) || each.checked).map((each) => [each.name, each.value]);
  try {
    localStorage.setItem(name, JSON.stringify({ values, at: Date.now(), sentWith }));
  } catch {
    // The storage is full. The form still works.
  }
}

function restore(form, name, { values, sentWith }) {
  const left = [...values];
  for (const control of controlsOf(form)) {
    const index = left.findIndex(([key, value]) => key === control.name && (!isTick(control) || value === control.value));
    if (isTick(control)) control.checked = index >= 0;
    if (index >= 0) [[, control.value]] = left.splice(index, 1);
  }
  // If it did arrive after all, the same key makes sending it again harmless.
  if (sentWith) form.elements.form_key.value = sentWith;
  const notice = document.getElementById("draft-notice").content.firstElementChild.cloneNode(true);
  notice.querySelector("button").addEventListener("click", () => {
    localStorage.removeItem(name);
    location.replace(location.href.split("#")[0]);
  });
  form.prepend(notice);
  form.dispatchEvent(new Event("restored"));
}

async function dropIfSaved(name) {
  const { sentWith } = read(name);
  const reply = sentWith && (await fetch(`/forms/${sentWith.split(".")[0]}`, { headers: { Accept: "application/json" } }).catch(() => null));
  if (reply?.ok && (await reply.json()).saved && read(name)?.sentWith === sentWith) localStorage.removeItem(name);
}

function watch(form) {
  const name = nameOf(form);
  let isTouched = form.hasAttribute("data-sent") && read(name) !== null; // the server has handed the text back
  if (isTouched) keep(form, name);
  else if (read(name)) {
    dropIfSaved(name).then(() => {
      if (isTouched || !read(name)) return;
      isTouched = true;
      restore(form, name, read(name));
    });
  }
  for (const type of ["input", "change"]) {
    form.addEventListener(type, ({ target }) => {
      isTouched ||= isTyped(target) || target.closest(".scale") !== null;
      if (isTouched) keep(form, name);
    });
  }
  form.addEventListener("submit", () => isTouched && keep(form, name, form.elements.form_key.value));
  return name;
}

try {
  for (const name of names("draft:")) if (read(name).at < Date.now() - KEPT_MS) localStorage.removeItem(name);
  const forms = [...document.querySelectorAll("main form[method=post]:not([data-no-draft]):has(textarea)")];
  const here = forms.map(watch);
  for (const name of names(mine)) if (!here.includes(name)) dropIfSaved(name);
  document.querySelector("[action='/logout']").addEventListener("submit", () => names(mine).forEach((name) => localStorage.removeItem(name)));
} catch {
  // The browser allows no storage.
}
