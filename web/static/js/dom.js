// Builds elements from plain values. A string only ever becomes text, never markup.

/** @typedef {Node | string | number | null | undefined | false} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined | EventListener>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes a function under `onclick` listens; false and null are left out
 * @param {(Child | Child[])[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") Reflect.set(element, name, value);
    else if (value !== false && value != null) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  return holding(element, children);
}

/**
 * @template {ParentNode} Parent
 * @param {Parent} parent
 * @param {(Child | Child[])[]} children
 */
function holding(parent, children) {
  for (const child of children) {
    if (Array.isArray(child)) holding(parent, child);
    else if (child !== false && child != null)
      parent.append(child instanceof Node ? child : `${child}`);
  }
  return parent;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {...(Child | Child[])} children
 */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {...(Child | Child[])} children
 */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * Replaces what an element holds.
 * @param {Element} element
 * @param {...(Child | Child[])} children
 */
export function show(element, ...children) {
  element.replaceChildren(holding(new DocumentFragment(), children));
}

/**
 * Like `show`, but alters the nodes that are there, so that the browser styles and lays out only what
 * has changed. It is for children that hold no state and listen only for clicks. One with a
 * `data-key` takes over only a node that has the same.
 * @param {Element} element
 * @param {...(Child | Child[])} children
 */
export function update(element, ...children) {
  alterChildren(element, holding(new DocumentFragment(), children));
}

/** @param {Node} node */
function identity(node) {
  if (!(node instanceof Element)) return node.nodeName;
  const key = node.getAttribute("data-key");
  return key === null ? node.nodeName : `${node.nodeName} ${key}`;
}

/**
 * @param {Element} parent
 * @param {Node} model
 */
function alterChildren(parent, model) {
  const old = [...parent.childNodes];
  const identities = old.map(identity);
  let next = 0;
  for (const wanted of [...model.childNodes]) {
    const match = identities.indexOf(identity(wanted), next);
    if (match < 0) parent.insertBefore(wanted, old[next] ?? null);
    else {
      while (next < match) old[next++].remove();
      alter(old[next++], wanted);
    }
  }
  while (next < old.length) old[next++].remove();
}

/**
 * @param {any} node
 * @param {any} model a node of the same kind
 */
function alter(node, model) {
  if (!(node instanceof HTMLElement || node instanceof SVGElement)) {
    if (node.data !== model.data) node.data = model.data;
    return;
  }
  for (const name of node.getAttributeNames())
    if (!model.hasAttribute(name)) node.removeAttribute(name);
  for (const name of model.getAttributeNames()) {
    const value = model.getAttribute(name);
    if (node.getAttribute(name) === value) continue;
    if (name === "style")
      node.style.cssText = value; // the page's policy forbids the attribute
    else node.setAttribute(name, value);
  }
  if (node.onclick !== model.onclick) node.onclick = model.onclick;
  alterChildren(node, model);
}

/**
 * An element that the page's template provides.
 * @template {HTMLElement} [E=HTMLElement]
 * @param {string} id
 * @param {new () => E} [type]
 * @returns {E}
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof (type ?? HTMLElement))) throw new Error(`The page has no #${id}`);
  return /** @type {E} */ (element);
}

/**
 * The names that are switched on, as a class attribute.
 * @param {Record<string, unknown>} flags
 */
export function classes(flags) {
  return Object.keys(flags)
    .filter((name) => flags[name])
    .join(" ");
}

/**
 * A whole number with commas. `Intl` would take 20 ms to start.
 * @param {number} count
 */
export function figure(count) {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/**
 * @param {number} count
 * @param {string} noun whose plural adds an s
 */
export function counted(count, noun) {
  return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}
