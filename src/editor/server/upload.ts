import { existsSync } from "node:fs";
import type { IncomingMessage } from "node:http";
import { dirname } from "node:path";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { megabytes } from "../../input/source/limits.js";
import { reservedPart } from "../../run/io/names.js";
import { receiveFile } from "../../run/io/replace-file.js";
import { within } from "../folder.js";
import { fileKindAt, isOfKind } from "../form/files.js";

/** A hidden file, a way to another folder, or more than a name needs. */
const BAD_NAME = /^\.|[/\\]|.{200}/;

/** Puts a picture or a survey beside the project, for the field at `path`. Returns its name. */
export async function upload(project: string, query: URLSearchParams, request: IncomingMessage): Promise<string> {
  const name = (query.get("name") ?? "").normalize("NFC");
  const kind = fileKindAt(query.get("path") ?? "");
  const { endings, maxBytes = refuse(editorMessages.badRequest()) } = kind;
  if (!isOfKind(name, kind)) refuse(editorMessages.wrongKindOfFile(name, endings));
  if (BAD_NAME.test(name)) refuse(editorMessages.badFileName(name));
  const path = within(dirname(project), name);
  if (reservedPart(path) !== undefined) refuse(editorMessages.badFileName(name));
  const check = (size: number): void => {
    if (size > maxBytes) refuse(editorMessages.uploadTooLarge(name, megabytes(maxBytes)));
    if (query.get("replace") !== "true" && existsSync(path)) refuse(editorMessages.uploadExists(name));
  };
  check(Number(request.headers["content-length"] ?? 0));
  // A refusal must leave the connection whole, or the page would never hear it.
  await receiveFile(path, request.iterator({ destroyOnReturn: false }), check).finally(() => request.resume());
  return name;
}
