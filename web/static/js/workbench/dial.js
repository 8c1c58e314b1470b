// Runs as soon as it has come, so that the socket is open by the time the workbench has.

import { dialAhead } from "../site.js";

dialAhead("socket");
