// An opened dialog takes the focus, and that for rejecting fetches the mails to choose from.
for (const dialog of document.querySelectorAll(".dialog")) {
  const mails = dialog.querySelector("[data-mails]");
  let shownFor;
  dialog.addEventListener("toggle", async ({ newState }) => {
    if (newState !== "open") return;
    dialog.querySelector("button").focus();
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
