// Sets the theme before the first paint, which is why it is a plain script and not a module. A link
// may name one; otherwise it is the last that was chosen in a menu, or the system's.
{
  const KEY = "arcwise.theme";
  const root = document.documentElement;
  const prefers = (/** @type {string} */ feature) => matchMedia(`(prefers-${feature})`).matches;

  const stored = () => {
    try {
      return localStorage.getItem(KEY);
    } catch {
      return null; // storage is switched off
    }
  };

  const apply = (/** @type {string} */ theme) => {
    const changed = root.dataset.theme !== theme;
    root.dataset.theme = theme;
    for (const menu of document.querySelectorAll("select")) {
      if (menu.name === "theme") menu.value = theme;
    }
    if (changed) dispatchEvent(new Event("themechange"));
  };

  const wishes = [
    new URLSearchParams(location.search).get("theme"),
    window !== top && "light", // a frame should suit the page around it, whoever looks at it
    stored(),
    prefers("contrast: more") && "contrast",
    prefers("color-scheme: dark") && "dark",
  ];
  apply(String(wishes.find((wish) => /^(light|dark|contrast)$/.test(String(wish))) ?? "light"));
  addEventListener("DOMContentLoaded", () => apply(root.dataset.theme ?? "light"));
  addEventListener("change", ({ target }) => {
    if (!(target instanceof HTMLSelectElement) || target.name !== "theme") return;
    apply(target.value);
    try {
      localStorage.setItem(KEY, target.value);
    } catch {
      // It then lasts for this page only.
    }
  });
}
