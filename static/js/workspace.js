// What every staff page gains when JavaScript is on.
import "./bulk.js";
import "./dialogs.js";
import "./editor.js";
import "./keys.js";
import "./mentions.js";
import "./picker.js";
import "./preview.js";
import "./search.js";
import "./week.js";
import "./drafts.js"; // last, so that the others hear of a restored draft

for (const input of document.querySelectorAll(".copyable")) {
  input.addEventListener("focus", () => input.select());
}

// The server does nothing twice for the same input. This also stops a hasty click on another button.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.getAttribute("method") !== "post" || form.id === "quick") return;
  if (event.timeStamp - (form.sentAt ?? -Infinity) < 1500) event.preventDefault();
  else form.sentAt = event.timeStamp;
});
