// Dragging, the card's menu, undo, and keeping up with colleagues.
const POLL_MS = 2000;
const MORE_CARDS = 50;
const board = document.getElementById("board");
const menu = document.getElementById("card-menu");
const rejecting = document.getElementById("reject");
const [toastText, undoButton] = document.getElementById("board-toast").children;
const csrfToken = document.querySelector("meta[name=csrf-token]").content;
const lengths = {};
let dragged, menuCard, toastTimer;
let saving = 0;
let latest = 0;

const column = (name) => document.getElementById(`column-${name}`);
const placeOf = (element) => ({ ...element.closest(".column").dataset }); // its name, stage and step
const asFields = ({ stage, step }) => (step ? { step_id: step } : { stage });
const isBusy = () => dragged || saving || menu.matches(":popover-open");

function say(text, undo) {
  toastText.textContent = text;
  undoButton.hidden = !undo;
  undoButton.onclick = undo;
  clearTimeout(toastTimer);
  if (text) toastTimer = setTimeout(() => say(""), 12000);
}

async function refresh(force) {
  const version = force ? "" : board.querySelector(".board").dataset.version;
  const mine = force ? ++latest : latest;
  const address = `${board.dataset.url}?${new URLSearchParams({ ...lengths, version, only: board.dataset.only })}`;
  const reply = await fetch(address, { headers: { Accept: "application/json" } }).catch(() => null);
  const html = reply?.status === 200 && (await reply.text());
  if (html && mine === latest && !isBusy()) redraw(html);
}

function redraw(html) {
  const scrollers = () => [...board.querySelectorAll(".jumps, .board, section.column")];
  const scrolled = scrollers().map((each) => [each.scrollLeft, each.scrollTop]);
  const focused = board.contains(document.activeElement) && document.activeElement.getAttribute("href");
  board.innerHTML = html;
  scrollers().forEach((each, index) => each.scrollTo(...(scrolled[index] ?? [0, 0])));
  if (focused) board.querySelector(`[href="${focused}"]`)?.focus({ preventScroll: true });
  watchEnds();
}

// Gives the server's `text`, with `undo` after a move, or else the `problem`.
async function save(address, fields) {
  saving++;
  latest++; // an answer that is on its way no longer shows the truth
  try {
    const body = new URLSearchParams({ ...fields, csrf_token: csrfToken });
    const reply = await fetch(address, { method: "POST", body, headers: { Accept: "application/json" } });
    const answer = await reply.json();
    return reply.ok ? answer : { problem: answer.detail };
  } catch {
    return { problem: board.dataset.offline };
  } finally {
    saving--;
  }
}

async function move(card, target, before) {
  if (!target) return say(board.dataset.gone);
  const to = placeOf(target);
  if (to.stage === "rejected") return askForReason(card);
  const from = { ...placeOf(card), list: card.parentNode, next: card.nextSibling };
  const list = target.querySelector("ol");
  const fields = { ...asFields(to), seen: from.stage };
  if (list) {
    list.insertBefore(card, before === undefined ? list.firstElementChild : before);
    const [above, below] = [card.previousElementSibling, card.nextElementSibling].map((each) => each && Number(each.dataset.position));
    // In exponent form, which reads the same whatever the user's decimal mark.
    fields.position = (above === null ? (below ?? 1) - 1 : below === null ? above + 1 : (above + below) / 2).toExponential(16);
  } else card.remove();

  const { problem, text, undo } = await save(`/applications/${card.dataset.id}/move`, fields);
  if (problem) {
    from.list.insertBefore(card, from.next);
    say(problem);
  } else if (to.name !== from.name) {
    say(text, async () => {
      const undone = await save(undo.action, undo.fields);
      say(undone.problem ?? undone.text);
      refresh(true);
    });
  }
  refresh(true);
}

function askForReason(card) {
  rejecting.firstElementChild.textContent = board.dataset.reject.replace("{name}", () => card.firstElementChild.textContent);
  rejecting.querySelector("form").reset();
  rejecting.querySelector("form").action = `/applications/${card.dataset.id}/reject`;
  rejecting.querySelector("[name=seen]").value = placeOf(card).stage;
  rejecting.showPopover();
}

function mark(target) {
  for (const each of board.querySelectorAll(".column")) each.classList.toggle("is-target", each === target);
}

board.addEventListener("dragstart", (event) => {
  dragged = event.target.closest?.(".board-card");
  dragged?.classList.add("is-moving");
  event.dataTransfer.effectAllowed = "move";
});
board.addEventListener("dragover", (event) => {
  const target = dragged && event.target.closest(".column");
  mark(target);
  if (target) event.preventDefault();
});
board.addEventListener("drop", (event) => {
  const target = dragged && event.target.closest(".column");
  if (!target) return;
  event.preventDefault();
  const card = endDrag();
  const isBelow = (other) => other !== card && other.getBoundingClientRect().top + other.offsetHeight / 2 > event.clientY;
  move(card, target, [...target.querySelectorAll(".board-card")].find(isBelow) ?? null);
});
board.addEventListener("dragend", endDrag);

function endDrag() {
  const card = dragged;
  card?.classList.remove("is-moving");
  dragged = null;
  mark(null);
  return card;
}

board.addEventListener("click", (event) => {
  const link = event.target.closest(".move, .load-more");
  if (!link) return;
  event.preventDefault();
  if (link.matches(".load-more")) return loadMore(link);
  menuCard = link.closest(".board-card");
  for (const button of menu.querySelectorAll("button")) button.hidden = button.value === placeOf(link).name;
  menu.showPopover({ source: link });
  menu.querySelector("button:not([hidden])").focus();
});
menu.addEventListener("click", (event) => {
  if (!event.target.value) return;
  menu.hidePopover();
  move(menuCard, column(event.target.value));
  if (!rejecting.matches(":popover-open")) menuCard.querySelector(".move").focus();
});

function loadMore(link) {
  lengths[placeOf(link).name] = link.closest(".column").querySelectorAll(".board-card").length + MORE_CARDS;
  refresh(true);
}

// On a phone, a column may end below the screen's edge.
const ends = new IntersectionObserver(
  (seen) => seen.filter((each) => each.isIntersecting).forEach((each) => loadMore(each.target)),
  { rootMargin: "0px 0px 50%" },
);
function watchEnds() {
  ends.disconnect();
  for (const link of board.querySelectorAll(".load-more")) ends.observe(link);
}

watchEnds();
setInterval(() => {
  if (!document.hidden && !isBusy()) refresh().catch(() => {});
}, POLL_MS);
