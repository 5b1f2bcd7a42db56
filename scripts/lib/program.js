// Trunk's build hook. It compiles the command-line program, with which hook.js finishes the site.

import { compileProgram } from "./publish.js";

compileProgram();
