export const element = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

/** `append` makes text nodes, so that a program's text is never read as HTML. */
export function make(tag: string, className: string, ...children: (string | Node)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}
