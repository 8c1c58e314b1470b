// Where the site is. It may be under a sub-path, so no address in a page starts with a slash.

const ROOT = document.baseURI;

// The page's own address changes, and not every browser keeps a relative base still when it does.
document.querySelector("base")?.setAttribute("href", ROOT);

/**
 * The full address of a route.
 * @param {string} route as in "examples/cycle?step=2"
 */
export function site(route) {
  return ROOT + route;
}

/** The path of this page within the site, which is empty on the start page. */
export function here() {
  return location.pathname.slice(new URL(ROOT).pathname.length);
}

/** @param {string} route */
export function socketAt(route) {
  return new WebSocket(site(route).replace(/^http/, "ws"));
}
