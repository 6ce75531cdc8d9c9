// Moves and removes the rows of a form. The server takes them in the order in which they stand.
for (const list of document.querySelectorAll(".arranged")) {
  for (const buttons of list.querySelectorAll(".arrange")) buttons.hidden = false;
  list.addEventListener("click", (event) => {
    const button = event.target.closest(".arrange button");
    const row = button?.closest("li");
    if (button?.value === "up") row.previousElementSibling?.before(row);
    if (button?.value === "down" && row.nextElementSibling?.querySelector(".name").value) row.nextElementSibling.after(row);
    if (button?.value === "remove") {
      (row.nextElementSibling ?? row.previousElementSibling)?.querySelector(".name").focus();
      row.remove();
    } else button?.focus();
  });
}
