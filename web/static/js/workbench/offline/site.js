export * from "../../site.js";

/** A file is no page of the site, so it takes no fragment and no draft. */
export function here() {
  return "offline";
}

/** @param {string} route the address of a file that a module names is already its content */
export function site(route) {
  return route;
}
