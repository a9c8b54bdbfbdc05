export type Language = "en" | "zh";

export function language(): Language {
  return document.documentElement.lang.startsWith("zh") ? "zh" : "en";
}

export function setLanguage(chosen: Language): void {
  document.documentElement.lang = chosen === "zh" ? "zh-Hans" : "en";
  document.title = t("CropN2O: nitrous oxide from cropland", "CropN2O：农田氧化亚氮排放");
}

/** Picks the sentence of the page's language. */
export function t(en: string, zh: string): string {
  return language() === "zh" ? zh : en;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
