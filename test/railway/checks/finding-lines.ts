import { design } from "../../support/project.js";

/** The findings of one code, as `subject | about | path | cause`. */
export function lines(project, code: string, files?, language: "cs" | "en" = "en"): string[] {
  return design(project, files)
    .review.findings.filter((each) => each.code === code)
    .map(({ subject, about, path, text }) => [subject, about, path, text[language]].join(" | "))
    .map((line) => line.replaceAll("\u00a0", " "));
}

/** What the findings that a waiver takes away are about. An earlier one, about something else, must get none. */
export function waivedBy(project, waiver): string[] {
  const waivers = [
    { ...waiver, about: "jiné", reason: "Jiná věc." },
    { ...waiver, reason: "Projednáno." },
  ];
  const { waived } = design({ ...project, waivers }).review;
  return waived.filter(({ reason }) => reason === "Projednáno.").map(({ finding }) => finding.about!);
}
