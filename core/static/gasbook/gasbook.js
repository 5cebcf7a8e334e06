// Conveniences only: every page works without them.

document.addEventListener("keydown", (event) => {
  const search = document.getElementById("search");
  if (event.key === "/" && search && !event.target.closest("input, textarea, select")) {
    event.preventDefault();
    search.select();
    search.focus();
  }
  if (event.key === "Escape") {
    document.querySelectorAll("details.menu[open]").forEach((menu) => menu.removeAttribute("open"));
  }
});

document.addEventListener("click", (event) => {
  document.querySelectorAll("details.menu[open]").forEach((menu) => {
    if (!menu.contains(event.target)) menu.removeAttribute("open");
  });
});

// Once a form is sent, its buttons rest. The server ignores a repeat in any case.
document.addEventListener("submit", (event) => {
  if (event.target.method === "post") event.target.classList.add("sent");
});
window.addEventListener("pageshow", () => {
  document.querySelectorAll("form.sent").forEach((form) => form.classList.remove("sent"));
});

document.querySelectorAll("input[data-suggest]").forEach((input) => {
  const list = input.insertAdjacentElement("afterend", document.createElement("datalist"));
  list.id = `${input.id}_suggestions`;
  input.setAttribute("list", list.id);
  input.addEventListener("input", async () => {
    const typed = input.value;
    const response = await fetch(`${input.dataset.suggest}?q=${encodeURIComponent(typed)}`);
    if (!response.ok || input.value !== typed) return;
    list.replaceChildren(...(await response.json()).suggestions.map((text) => new Option(text)));
  });
});

document.querySelector(".is-invalid")?.focus();
