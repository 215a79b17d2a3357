import { randomUUID } from "node:crypto";
import { basename, resolve } from "node:path";
import type { Diagnostic } from "../../base/diagnostics/diagnostic.js";
import { error, Refusal, refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { cleanText } from "../../input/source/decode.js";
import { ProjectFiles } from "../../input/source/files.js";
import type { Host } from "../../input/source/host.js";
import type { Design } from "../../railway/checks/design.js";
import { sourceTexts } from "../../railway/model/project.js";
import { disk } from "../../run/io/disk.js";
import { analyseFully } from "../../run/pipeline/index.js";
import { nameOfPath } from "../form/paths.js";
import type { Batch, Change, Command, State } from "../protocol.js";
import { applyChange } from "../values/changes.js";
import { Drafting } from "../values/drafting.js";
import { layersOf } from "../values/layers.js";
import { type Assessment, assess, refusalOf } from "./assess.js";
import { Cures } from "./cures.js";
import { findingsOf } from "./findings.js";
import { OpenFile } from "./open-file.js";
import { type Provisional, provisionalFindings, provisionalOf } from "./provisional.js";
import { towardAnswers } from "./unanswered.js";
import { resultsView, valuesView } from "./view.js";
import { waiversView } from "./waivers.js";

/** Milliseconds of no typing, after which the designer's own text and templates are tried as well. */
const PAUSE_MS = 600;
/** So many cures are tried before a change is answered. The others, and all after a keystroke, wait for the pause. */
const CURES_AT_ONCE = 6;

interface Assessed extends Assessment {
  readonly text: string;
  readonly provisional?: Provisional;
  readonly cures?: Cures;
}

/** One project, open in any number of pages. */
export class Session {
  readonly file: OpenFile;
  /** The other computers that the user has let us read from. */
  readonly #allowed = new Set<string>();
  /** Tells this run's versions from those of an earlier one. */
  readonly #run = randomUUID();
  /** Who made each version. */
  readonly #authors: string[] = [];
  #assessed?: Assessed;
  #shown?: Provisional;
  #ofTemplates?: Pick<Refusal, "diagnostics" | "sources">;
  #pause?: NodeJS.Timeout;
  #isTyping = false;

  constructor(path: string) {
    this.file = new OpenFile(path);
  }

  get version(): string {
    return `${this.#run}:${this.#authors.length}`;
  }

  /** The design as it stands, unsaved changes included. */
  get design(): Design {
    const { design, diagnostics } = this.#assessment();
    if (!design) throw new Refusal(diagnostics);
    return design;
  }

  /** What results and documents are shown of: the design, or what can be read of it, or else the last that could. */
  get shown(): Provisional | undefined {
    this.#assessment();
    return this.#shown;
  }

  get isRefused(): boolean {
    return this.#assessment().design === undefined;
  }

  drafting(text: string = this.file.history.text): Drafting {
    return new Drafting(text, this.#files(), this.file.fits);
  }

  /** The disk with the unsaved work on it, and without the computers that the user has not allowed. */
  get host(): Host {
    const { path: file, bytes } = this.file;
    return {
      ...disk,
      mayContact: (computer) => this.#allowed.has(computer),
      read: (path, most) => (resolve(path) === file ? bytes : disk.read(path, most)),
    };
  }

  get state(): State {
    const { history, path, isDirty, isRestored, clashes } = this.file;
    const { text, canUndo, canRedo } = history;
    const { design, diagnostics, sources, shares, provisional, cures } = this.#assessment();
    if (!this.#isTyping) cures?.tryFirst(CURES_AT_ONCE);
    const values = valuesView(text, layersOf(text, this.#files()));
    const late = design && this.#ofTemplates;
    const findings = [
      ...(late?.diagnostics.flatMap((each) => findingsOf(each, late.sources, false)) ?? []),
      ...diagnostics.flatMap((each) => findingsOf(each, sources, design !== undefined, cures?.of(each))),
      ...(provisional ? provisionalFindings(provisional) : []),
    ].filter(({ code }) => !values.isShared || code !== "missing-key");
    const standing = { isDirty, isRestored, canUndo, canRedo, clashes, isRefused: !design };
    return {
      version: this.version,
      file: basename(path),
      text,
      ...values,
      findings: design ? towardAnswers(findings, design.project) : findings,
      ...resultsView(this.#shown),
      ...standing,
      leftOut: provisional?.leftOut ?? [],
      waivers: waiversView(this.#shown?.design, values.values),
      isUnprotected: this.file.recovery.isFailing,
      colleagues: this.file.recovery.colleagues,
      shares,
    };
  }

  /** Looks whether the project, a file that it reads or a colleague's work has changed on disk. */
  poll(): void {
    const isOutdated = this.#assessed?.isOutdated();
    if (isOutdated) this.#assessed = undefined;
    if (this.file.sync() || isOutdated) this.changed("disk");
    if (this.file.recovery.look()) this.#authors.push("");
  }

  /** Runs a page's commands in order, and returns why any of them failed. */
  run({ author, seen, commands }: Batch): Refusal[] {
    this.poll();
    const [run, count] = seen.split(":");
    const isStale =
      run !== this.#run || this.#authors.slice(Number(count)).some((each) => each !== author && each !== "");
    const names = isStale ? this.state.names : undefined;
    const refusals = commands.flatMap((command) => {
      // An index that meant one object before someone else's change may mean another now.
      if (names && "path" in command && command.name !== nameOfPath(names, command.path))
        return [new Refusal([error(editorMessages.staleEdit())])];
      try {
        this.#obey(command);
        return [];
      } catch (thrown) {
        return [refusalOf(thrown)];
      }
    });
    this.file.sync();
    this.changed(author);
    return refusals;
  }

  /** An empty author changed no value. */
  changed(author: string): void {
    this.#authors.push(author);
    this.file.keepUnsaved();
  }

  #files(): ProjectFiles {
    return new ProjectFiles(this.file.path, { ...disk, mayContact: (computer) => this.#allowed.has(computer) });
  }

  #obey(command: Command): void {
    const { file } = this;
    this.#isTyping = command.gesture !== undefined;
    switch (command.kind) {
      case "undo":
      case "redo":
        file.history[command.kind]();
        break;
      case "save":
        file.save(command.asUtf8);
        break;
      case "discard":
        file.discard();
        break;
      case "keep-mine":
      case "take-theirs":
        file.resolve(command.kind === "keep-mine" ? "mine" : "theirs");
        break;
      case "adopt":
        file.retype(file.recovery.adopt(command.id) ?? refuse(editorMessages.staleEdit()));
        break;
      case "allow-share":
        this.#allowed.add(command.computer);
        this.#assessed = undefined;
        break;
      case "text":
        if (typeof command.text !== "string" || typeof command.from !== "string") refuse(editorMessages.badRequest());
        file.retype({ base: cleanText(command.from), text: cleanText(command.text) }, command.gesture);
        break;
      default:
        file.history.change((text) => this.#textAfter(text, command), command.gesture);
    }
  }

  #assessment(): Assessed {
    const { text } = this.file.history;
    if (this.#assessed?.text === text) return this.#assessed;
    const assessment = assess(this.file.path, this.file.bytes, this.#allowed);
    const { design } = assessment;
    const again = (rest: string): Assessment => assess(this.file.path, Buffer.from(rest), this.#allowed);
    const provisional = design ? undefined : provisionalOf(assessment, new Drafting(text, this.#files()), again);
    const cures = design && new Cures(design, (change) => again(this.#textAfter(text, change)).design);
    this.#assessed = { ...assessment, text, provisional, cures };
    this.#shown = design ? { design, leftOut: [] } : (provisional ?? this.#shown);
    clearTimeout(this.#pause);
    if (design && cures) this.#pause = setTimeout(() => this.#inPause(design, cures), PAUSE_MS).unref();
    return this.#assessed;
  }

  #textAfter(text: string, change: Change): string {
    const drafting = this.drafting(text);
    applyChange(drafting, change);
    return drafting.text;
  }

  async #inPause(design: Design, cures: Cures): Promise<void> {
    if (await cures.tryRest(() => this.#assessed?.cures === cures)) this.#authors.push("");
    if (this.#assessed?.cures === cures) await this.#tryTemplates(design);
  }

  async #tryTemplates({ project, review }: Design): Promise<void> {
    const before = this.#ofTemplates;
    this.#ofTemplates = await analyseFully(project).then((full) => {
      const isKnown = (late: Diagnostic): boolean =>
        review.findings.some(({ path, about }) => path === late.path && about === late.about);
      const diagnostics = full.review.findings.filter((each) => !isKnown(each));
      return diagnostics.length > 0 ? { diagnostics, sources: sourceTexts(project) } : undefined;
    }, refusalOf);
    if (before || this.#ofTemplates) this.#authors.push("");
  }
}
