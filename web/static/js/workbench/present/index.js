/** @import {Workbench} from "../workbench.js" */
/** @import {Presenter} from "./presenter.js" */
import { byId } from "../../dom.js";
import { Keys } from "./keys.js";

/**
 * Present, and the keys that work on every screen.
 * @param {Workbench} bench
 */
export function offerPresenting(bench) {
  const keys = new Keys();
  const asked = new URLSearchParams(location.search).has("present") || history.state?.presenting;
  /** @type {Promise<Presenter> | undefined} */
  let loaded;
  const toggle = async () => {
    loaded ??= import("./presenter.js").then(({ Presenter }) => new Presenter(bench, keys));
    (await loaded).toggle();
  };
  keys.add({ key: "p", does: "Present, or leave", act: toggle });
  for (const id of ["present", "present-here"]) byId(id).addEventListener("click", toggle);
  for (const id of ["keys", "presenter-keys"])
    byId(id).addEventListener("click", () => keys.list());
  if (asked) toggle();
}
