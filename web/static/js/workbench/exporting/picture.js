/** @import {Workbench} from "../workbench.js" */
import { byId } from "../../dom.js";
import { traced } from "./tracing.js";

/**
 * What the server needs to draw what is on the screen: the graph's positions or, where the graph
 * has given way to a picture of the problem, all of that picture.
 * @param {Workbench} bench
 */
export function pictureOn({ canvas, toolbar, session: { run } }) {
  const { cast } = canvas;
  const board = byId("picture").querySelector("svg");
  if (!cast || !run) return board ? { board: traced(board) } : {};
  /** @type {(prefix: string, indices: number[]) => object} */
  const positions = (prefix, indices) =>
    Object.fromEntries(indices.map((i) => [i, { ...canvas.graph.cy.$id(prefix + i).position() }]));
  return {
    view: {
      variables: positions("v", cast.variables),
      constraints: positions("c", cast.constraints),
      whole: cast.whole,
      edges: toolbar.edges(run),
    },
  };
}
