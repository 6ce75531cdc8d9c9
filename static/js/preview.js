// Keeps a preview in step with its form. The server renders it, so it is what will go out.
for (const preview of document.querySelectorAll("[data-preview]")) {
  const form = preview.closest("form");
  const watched = preview.dataset.watch?.split(" ");
  let timer, request;

  async function update() {
    const typed = [...new FormData(form)].filter(([, value]) => typeof value === "string");
    const given = Object.entries(JSON.parse(preview.dataset.given || "{}")).filter(([name]) => !form.querySelector(`input[name=${name}]`));
    request?.abort();
    request = new AbortController();
    try {
      const options = { method: "POST", body: new URLSearchParams([...given, ...typed]), signal: request.signal, headers: { Accept: "application/json" } };
      const reply = await fetch(preview.dataset.preview, options);
      if (reply.ok) preview.innerHTML = await reply.text();
      preview.dispatchEvent(new Event("redrawn", { bubbles: true }));
    } catch {
      // Overtaken by the next key, or offline: the last preview stays.
    }
  }

  for (const type of ["input", "change", "restored"]) {
    form.addEventListener(type, ({ target }) => {
      if (watched && target !== form && !watched.includes(target.name)) return;
      clearTimeout(timer);
      timer = setTimeout(update, 250);
    });
  }
}

// A picture can only be shown once the server has it.
for (const form of document.querySelectorAll("[data-shows-files]")) {
  form.addEventListener("change", ({ target }) => target.type === "file" && form.requestSubmit(form.elements.redraw));
}
