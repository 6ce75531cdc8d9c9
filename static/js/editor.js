// Buttons for Markdown, and pasting from Word or a web page with its lists, bold and links.
const BLOCKS = /^(P|DIV|H[1-6]|TR|BLOCKQUOTE|SECTION|ARTICLE|UL|OL)$/;

function insert(field, text) {
  field.focus();
  // Deprecated, yet the only way that the browser's own Undo knows of.
  if (document.execCommand("insertText", false, text)) return;
  field.setRangeText(text, field.selectionStart, field.selectionEnd, "end");
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

const selected = (field) => field.value.slice(field.selectionStart, field.selectionEnd);
// Markdown takes no space between the marks and the words.
const around = (text, before, after = before) => text.replace(/\S(.*\S)?/g, (words) => before + words + after);
const asLink = (words, address) => around(words, "[", `](${address.replace(/[()\s]/g, (sign) => `%${sign.charCodeAt().toString(16)}`)})`);

const BUTTONS = {
  bold(field) {
    const words = selected(field);
    insert(field, words.trim() ? around(words, "**") : "****");
    if (!words.trim()) field.selectionEnd -= 2;
  },
  list(field) {
    field.selectionStart = field.value.slice(0, field.selectionStart).lastIndexOf("\n") + 1;
    insert(field, selected(field).replace(/^(?=.)(?!- )/gm, "- ") || "- ");
  },
  link(field, question) {
    const address = prompt(question, "https://");
    if (address) insert(field, asLink(selected(field) || address, address));
  },
};

function asMarkdown(node, isBold = false, depth = 0) {
  if (node.nodeType === Node.TEXT_NODE) return node.data.replace(/\s+/g, " ").replace(/[*\\[\]]/g, "\\$&");
  if (node.nodeType !== Node.ELEMENT_NODE || node.matches("script, head")) return "";
  const [tag, style] = [node.tagName, node.dataset.style ?? ""];
  if (/mso-list:\s*ignore/i.test(style)) return ""; // Word's own bullet
  // Google Docs wraps everything in a <b> that is not bold.
  const bolds = !isBold && !/font-weight:\s*(normal|400)/.test(style) && (/^(B|STRONG)$/.test(tag) || /font-weight:\s*(bold|[6-9]00)/.test(style));
  const isHeading = /^H[1-6]$/.test(tag);
  let text = [...node.childNodes].map((each) => asMarkdown(each, isBold || bolds || isHeading, depth + (tag === "LI"))).join("");
  if (tag === "BR") return "\n";
  if (bolds && !isHeading && !node.querySelector("p, li, div")) text = around(text, "**");
  if (tag === "A" && /^(https?|mailto):/.test(node.getAttribute("href"))) text = asLink(text, node.getAttribute("href"));
  const level = /mso-list:\s*l\d+ level(\d)/i.exec(style)?.[1];
  if (tag === "LI" || level) {
    const isNumbered = level ? /^\s*\d+[.)]/.test(node.textContent) : node.parentNode.tagName === "OL";
    return `\n${"\t".repeat(level ? level - 1 : depth)}${isNumbered ? "1." : "-"} ${text.trim().replace(/\n\s*\n/g, "\n")}`;
  }
  if (isHeading) return `\n\n## ${text.trim()}\n\n`;
  return BLOCKS.test(tag) ? `\n\n${text}\n\n` : /^T[DH]$/.test(tag) ? `${text} ` : text;
}

function paste(event) {
  // Styles are renamed, since the page's policy would report each of them.
  const html = event.clipboardData.getData("text/html").replace(/<style[^]*?<\/style>|<(img|link)\b[^>]*>/gi, "").replace(/(<[^<>]*\s)style=/gi, "$1data-style=");
  if (!html) return;
  const markdown = asMarkdown(new DOMParser().parseFromString(html, "text/html").body);
  const text = markdown.replace(/ *\n */g, "\n").replace(/\n{3,}/g, "\n\n").replace(/\n\n(?=\t*(-|1\.) )/g, "\n").replaceAll("****", "").trim();
  if (!text) return;
  event.preventDefault();
  insert(event.target, text);
}

for (const toolbar of document.querySelectorAll("[data-editor-for]")) {
  const field = document.getElementById(toolbar.dataset.editorFor);
  toolbar.hidden = false;
  toolbar.addEventListener("click", ({ target }) => BUTTONS[target.closest("button")?.value]?.(field, toolbar.dataset.link));
  field.addEventListener("paste", paste);
}
for (const field of document.querySelectorAll("[data-lines] textarea")) field.addEventListener("paste", paste);

// A variable's name is a button that puts it in.
for (const list of document.querySelectorAll("[data-variables-for]")) {
  for (const code of list.querySelectorAll("code")) {
    const button = Object.assign(document.createElement("button"), { type: "button", className: "chip", textContent: code.textContent });
    button.addEventListener("click", () => insert(document.getElementById(list.dataset.variablesFor), code.textContent));
    code.replaceWith(button);
  }
}
