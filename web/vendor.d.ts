// The server takes this module from its webjar; the types come from the npm package of that version.
declare module "*/vendor/cytoscape/cytoscape.esm.min.mjs" {
  import cytoscape = require("cytoscape");

  export = cytoscape;
}
