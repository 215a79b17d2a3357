import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { digest } from "../../base/digest.js";
import { filesIn, within } from "../folder.js";
import { FILE_KINDS, isOfKind } from "../form/files.js";
import { knownWords } from "../form/known.js";
import type { Build } from "../issue/index.js";
import type { Setup } from "../protocol.js";
import { Session } from "../session/index.js";
import { SPEC } from "../values/rename.js";

/** What the command gives the editor. */
export interface Options {
  readonly folder: string;
  /** The file to open first. It need not exist yet. */
  readonly file?: string;
  readonly build: Build;
  /** Shows a folder in the system's file manager. */
  reveal(folder: string): void;
}

/** The folder that the editor was started in, and its open projects. */
export class Workspace {
  readonly options: Options;
  readonly sessions = new Map<string, Session>();

  constructor(options: Options) {
    this.options = options;
  }

  session(name: string): Session {
    const { folder, file } = this.options;
    if (name !== file && !/\.ya?ml$/i.test(name)) refuse(editorMessages.badFileName(name));
    const path = name === file ? join(folder, name) : within(folder, name);
    const session = this.sessions.get(path) ?? new Session(path);
    this.sessions.set(path, session);
    return session;
  }

  setup(name: string): Setup {
    const { folder, file } = this.options;
    return {
      spec: SPEC,
      file,
      exists: file !== undefined && existsSync(join(folder, file)),
      folderId: digest(folder).slice(0, 16),
      files: filesIn(name ? dirname(within(folder, `${name}.near`)) : folder).filter((each) =>
        FILE_KINDS.some((kind) => isOfKind(each, kind)),
      ),
      known: knownWords(),
    };
  }
}
