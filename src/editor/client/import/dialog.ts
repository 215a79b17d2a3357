import { h, type VNode } from "preact";
import { useState } from "preact/hooks";
import { plural } from "../../../base/czech/words.js";
import type { Path } from "../../../input/source/paths.js";
import { specAt } from "../../form/paths.js";
import type { Sheet, Table, TablePreview } from "../../protocol.js";
import { listAt, sayDone } from "../actions.js";
import { post, problemsIn } from "../api.js";
import { send } from "../commands.js";
import { closeDialog, Dialog } from "../dialog.js";
import { el, valueIn } from "../dom.js";
import { useFetched } from "../fetched.js";
import { store } from "../store.js";
import { previewGrid } from "./grid.js";

type Choices = Partial<Table> & { readonly sheet: number };

function base64Of(file: File): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(file);
  return new Promise((resolve) =>
    reader.addEventListener("loadend", () => resolve(String(reader.result).replace(/^.*?,/, ""))),
  );
}

function source(read: (body: Promise<object>) => void): VNode {
  const readFile = (file: File | undefined): unknown =>
    file && read(base64Of(file).then((base64) => ({ name: file.name, base64 })));
  const onPaste = (event: ClipboardEvent): void => {
    event.preventDefault();
    read(Promise.resolve({ text: event.clipboardData?.getData("text/plain") ?? "" }));
  };
  const onDrop = (event: DragEvent): void => {
    event.preventDefault();
    readFile(event.dataTransfer?.files[0]);
  };
  const placeholder =
    "Označte buňky v Excelu, zkopírujte je a vložte sem klávesami Ctrl+V.\nZáhlaví sloupců může, ale nemusí být součástí výběru.";
  return el(
    ".source",
    { onDrop, onDragOver: (event: Event) => event.preventDefault() },
    el("textarea", {
      "aria-label": "Buňky z Excelu",
      autofocus: true,
      placeholder,
      onPaste,
      onChange: (event: Event) => read(Promise.resolve({ text: valueIn(event) })),
    }),
    el(
      "label",
      {},
      "Nebo vyberte soubor XLSX či CSV:",
      el("input", {
        type: "file",
        accept: ".xlsx,.csv,.txt",
        onChange: ({ currentTarget }: Event) => readFile((currentTarget as HTMLInputElement).files?.[0]),
      }),
    ),
  );
}

function summaryOf({ rows, removed }: TablePreview): string {
  const count = (wanted: string): number => rows.filter(({ fate }) => fate === wanted).length;
  const parts = {
    Přibude: count("new"),
    "změní se": count("changed"),
    "beze změny": count("same"),
    "vynechá se": count("refused"),
    "dosavadních se odebere": removed,
  };
  return Object.entries(parts)
    .flatMap(([words, number], index) => (number > 0 || index === 0 ? `${words}: ${number}` : []))
    .join(", ");
}

/** Shows how a table is understood. Nothing changes until the user agrees. */
export function ImportDialog({ path, given }: { readonly path: Path; readonly given: readonly Sheet[] }): VNode {
  const [sheets, setSheets] = useState(given);
  const [choices, setChoices] = useState<Choices>({ sheet: 0 });
  const [unread, setUnread] = useState<string>();
  const list = specAt(store.setup.spec, path);
  const { sheet, ...decided } = choices;
  const { rows, notes = [], isWorkbook } = sheets[sheet] ?? {};
  const { value: preview, problem } = useFetched(
    () => rows && post<TablePreview>("table", { path, table: { ...decided, rows, isWorkbook } }),
    "",
    rows && choices,
  );
  const read = (body: Promise<object>): unknown =>
    body
      .then((each) => post<Sheet[]>("sheets", each))
      .then(
        (found) => setSheets(found.filter((each) => each.rows.length > 0)),
        (thrown) => setUnread(problemsIn(thrown)[0]?.message),
      );

  const taken = preview?.rows.filter(({ fate }) => fate === "new" || fate === "changed").length ?? 0;
  const counted = `${taken} ${plural(taken, "řádek", "řádky", "řádků")}`;
  const onSubmit = async (): Promise<void> => {
    const { text } = store.state;
    closeDialog();
    if (preview) await send({ kind: "import", path, table: preview.table });
    if (store.state.text !== text) sayDone(`${list?.label}: vloženo (${counted})`);
  };
  const select = (
    label: string,
    value: unknown,
    options: readonly (readonly [unknown, string])[],
    choose: (value: string) => Choices,
  ): VNode =>
    el(
      "label",
      {},
      label,
      el(
        "select",
        { value, onChange: (event: Event) => setChoices(choose(valueIn(event))) },
        options.map(([each, words]) => el("option", { value: each }, words)),
      ),
    );
  const understood = preview && [
    el(
      ".options",
      {},
      sheets.length > 1 &&
        select(
          "List",
          sheet,
          sheets.map(({ name }, index) => [index, name]),
          (index) => ({ sheet: Number(index) }),
        ),
      select(
        "Řádků záhlaví",
        preview.table.skip,
        [0, 1, 2, 3, 4, 5].map((count) => [count, String(count)]),
        (skip) => ({ ...choices, skip: Number(skip) }),
      ),
      listAt(path).length > 0 &&
        select(
          "Dosavadní položky",
          preview.table.mode,
          [
            ["merge", "ponechat, stejnojmenné upravit"],
            ["replace", "všechny nahradit"],
          ],
          (mode) => ({ ...choices, mode: mode as Table["mode"] }),
        ),
    ),
    notes.map((note) => el("p.note.warning", {}, note)),
    previewGrid(preview, list?.item?.fields ?? [], (columns) => setChoices({ ...choices, columns })),
    el("p.summary", { role: "status" }, summaryOf(preview)),
  ];
  const buttons = el(
    "button.primary",
    { type: "submit", disabled: taken === 0 },
    taken > 0 ? `Vložit ${counted}` : "Vložit",
  );
  const complaint = problem ?? (rows ? undefined : unread);
  return h(
    Dialog,
    { title: `${list?.label}: vložení z tabulky`, isWide: true, buttons, onSubmit },
    understood ?? source(read),
    complaint && el("p.note.error", { role: "alert" }, complaint),
  ) as VNode;
}
