import { h, type VNode } from "preact";
import { useState } from "preact/hooks";
import type { Offer, StartView } from "../../protocol.js";
import { addressOf } from "../api.js";
import { button, el, icon, logo, type View } from "../dom.js";
import { NEW_PROJECT, Wizard } from "./wizard.js";

const words = ({ title, detail }: Offer): VNode =>
  el("span", {}, el("b", {}, title), detail !== title && el("small", {}, detail));

function fileList(title: string, offers: readonly Offer[]): View {
  const links = offers.map((offer) => el("a.offer", { href: addressOf("", "", offer.id) }, icon("file"), words(offer)));
  return offers.length > 0 && el("", {}, el("h2", {}, title), el(".offers", {}, links));
}

/** The folder's projects, and the ways to begin a new one. */
export function Start({ view, problem }: { readonly view: StartView; readonly problem?: string }): VNode {
  const [offer, setOffer] = useState<Offer>();
  const choices = (offers: readonly Offer[], mark: "add" | "copy"): VNode =>
    el(
      ".offers",
      {},
      offers.map((each) => button([icon(mark), words(each)], () => setOffer(each), { class: "offer" })),
    );
  const home = el(
    ".home",
    {},
    el("h1", {}, "Dokumentace přejezdového zabezpečovacího zařízení"),
    problem && el("p.note.error", { role: "alert" }, icon("error"), el("span", {}, problem)),
    el(
      ".columns",
      {},
      el("", {}, el("h2", {}, "Začít od začátku"), choices([NEW_PROJECT], "add")),
      el(
        "",
        {},
        fileList("Projekty v této složce", view.projects),
        fileList("Společné soubory", view.offices),
        view.examples.length > 0 && [el("h2", {}, "Začít z příkladu"), choices(view.examples, "copy")],
      ),
    ),
  );
  return el(
    ".app.start",
    {},
    el("header.top", {}, logo(), el("span.title", {}, icon("folder"), el("span", {}, view.folder))),
    el("main", { key: offer?.id }, offer ? h(Wizard, { view, offer, back: () => setOffer(undefined) }) : home),
  );
}
