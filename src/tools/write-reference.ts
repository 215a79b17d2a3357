import { writeFileSync } from "node:fs";
import { packageFile } from "../base/package-files.js";
import { referenceFiles } from "./reference.js";

for (const [path, text] of Object.entries(referenceFiles())) writeFileSync(packageFile(path), text);
