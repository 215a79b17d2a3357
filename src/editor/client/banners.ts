import { h, type VNode } from "preact";
import { command } from "./actions.js";
import { allowShare, send } from "./commands.js";
import { closeDialog, Dialog } from "./dialog.js";
import { button, el, icon, iconButton, type View } from "./dom.js";
import { store, update } from "./store.js";

// What the user must know about the file as a whole.

function conflictDialog(): VNode {
  const rows = store.state.clashes.map(({ mine, theirs }) =>
    el(
      "tr",
      {},
      [mine, theirs].map((side) => el("td", {}, el("pre", {}, side || "(odstraněno)"))),
    ),
  );
  const choose = (kind: "keep-mine" | "take-theirs") => (): unknown => {
    closeDialog();
    return command(kind);
  };
  return h(
    Dialog,
    {
      title: "Soubor se mezitím změnil na disku",
      isWide: true,
      buttons: [
        button("Převzít verzi z disku", choose("take-theirs")),
        button("Ponechat mou verzi", choose("keep-mine"), { class: "primary" }),
      ],
    },
    el(
      "p.lead",
      {},
      "Tato místa jste změnili vy i někdo jiný. Ostatní změny z obou stran zůstanou zachovány a volbu lze vrátit zpět.",
    ),
    el(
      "table.changes.clashes",
      {},
      el("thead", {}, el("tr", {}, el("th", {}, "Moje verze"), el("th", {}, "Na disku"))),
      el("tbody", {}, rows),
    ),
  ) as VNode;
}

export function banners(): VNode {
  const { state, isOffline } = store;
  const banner = (kind: "error" | "warning" | "link", text: string, ...tools: VNode[]): VNode =>
    el("p.banner", { class: kind, role: "alert" }, icon(kind), el("span", {}, text), tools);
  return el(
    ".banners",
    {},
    isOffline &&
      banner(
        "error",
        `Editor neběží. Spusťte jej znovu a pokračujte v okně, které otevře${state.isUnprotected ? "" : "; neuložená práce tam na vás počká"}.`,
      ),
    state.isUnprotected &&
      banner("warning", "Do složky projektu nelze zapisovat. Ukončíte-li editor, o neuložené změny přijdete."),
    state.clashes.length > 0 &&
      banner(
        "error",
        "Konflikt: soubor někdo změnil na disku na stejném místě jako vy. Dokud nerozhodnete, nic se neuloží.",
        button("Zobrazit a rozhodnout…", () => update({ dialog: conflictDialog })),
      ),
    state.isRestored &&
      state.clashes.length === 0 &&
      banner(
        "warning",
        "Obnovili jsme neuložené změny z minula.",
        button("Zahodit je", () => command("discard")),
      ),
    state.shares.map((computer) =>
      banner(
        "warning",
        `Projekt chce číst soubory z počítače ${computer}. Windows se k němu přihlásí vaším jménem; povolte to, jen pokud jej znáte.`,
        button("Povolit čtení", () => allowShare(computer)),
      ),
    ),
    state.colleagues.map(({ id, user, computer, isSameUser }) =>
      isSameUser
        ? banner(
            "warning",
            `V tomto projektu máte neuložené změny i v jiném editoru, na počítači ${computer}.`,
            button("Převzít je sem", () => send({ kind: "adopt", id })),
          )
        : banner(
            "link",
            `Neuložené změny má v tomto projektu také uživatel ${user} na počítači ${computer}. Až je uloží, spojí se s vašimi.`,
          ),
    ),
    state.isShared &&
      banner("link", "Toto je společný soubor. Změny se projeví ve všech projektech, které z něj přebírají údaje."),
  );
}

export function toast(): View {
  if (!store.toast) return undefined;
  const { text, isProblem, action } = store.toast;
  const close = (): void => update({ toast: undefined });
  const act = (): unknown => {
    close();
    return action?.[1]();
  };
  return el(
    ".toast",
    { role: isProblem ? "alert" : "status", class: isProblem && "error" },
    el("span", {}, text),
    action && button(action[0], act, { class: "link" }),
    iconButton("close", "Zavřít", close),
  );
}
