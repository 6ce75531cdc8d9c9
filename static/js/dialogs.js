// An opened dialog takes the focus, and that for rejecting fetches the mails to choose from.
for (const dialog of document.querySelectorAll(".dialog")) {
  const mails = dialog.querySelector("[data-mails]");
  let shownFor;
  dialog.addEventListener("toggle", async ({ newState }) => {
    // What was typed for one person must not be saved on the next.
    if (newState !== "open") return dialog.querySelector("form")?.reset();
    dialog.querySelector("[name=rejected_reason], button").focus();
    const address = dialog.querySelector("form").getAttribute("action");
    if (!mails || address === shownFor) return;
    shownFor = address;
    mails.replaceChildren();
    const reply = await fetch(`${address}/mail`, { headers: { Accept: "application/json" } }).catch(() => null);
    const html = reply?.ok && (await reply.text());
    if (address !== shownFor) return;
    if (html) mails.innerHTML = html;
    else shownFor = null;
  });
}
