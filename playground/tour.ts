// docs/language.md as a page, in which each example opens in the playground.
import { marked } from "marked";
import tour from "../docs/language.md?raw";
import { element, make } from "./elements.js";
import { fragmentFor } from "./link.js";

const page = element("tour");
page.innerHTML = marked.parse(tour, { async: false });
// The other pages of the manual are not served.
for (const link of page.querySelectorAll("a:not([href^='http'])")) link.replaceWith(...link.childNodes);
for (const code of page.querySelectorAll("code.language-sidef")) {
  const link = make("a", "", "Open in the playground");
  link.setAttribute("href", `./index.html${fragmentFor({ source: code.textContent, input: "" })}`);
  code.parentElement?.after(link);
}
