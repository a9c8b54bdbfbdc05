// Lists the files of dropped and chosen folders. Names and limits follow engine/internal/folder.
import { t } from "./text.ts";

/** A file with its path from the folder's name on. It has no content if its name rules out a table. */
export interface Found {
  path: string;
  file?: File;
}

const mostFiles = 2000;
export const mostBytes = 400 * 2 ** 20;

const hidden = /^(\.|~\$)|^(__MACOSX|\$RECYCLE\.BIN|Thumbs\.db|desktop\.ini)$/i;
const readable = /\.(csv|tsv|tab|txt|dat|prn|xls|xlsx|xlsm|xml|html?|json|geojson|zip)$/i;
const readableButNoTable = /\.shp\.xml$|\/(readme|licen)[^/]*\.txt$|说明\.txt$/i;

function mayHoldTable(path: string): boolean {
  return readable.test(path) && !readableButNoTable.test(path);
}

/** One folder's files, counted against the limits as they come. */
class Listing {
  private readonly found: Found[] = [];
  private bytes = 0;
  private readonly name: string;

  constructor(name: string) {
    this.name = name;
  }

  add(path: string, file?: File): void {
    this.bytes += file?.size ?? 0;
    if (this.found.push({ path, file }) > mostFiles) {
      this.fail(t(`There are more than ${mostFiles} files in it. Give only the folders or files that you need.`, `其中的文件超过 ${mostFiles} 个。请只提供需要的文件夹或文件。`));
    }
    if (this.bytes > mostBytes) {
      this.fail(t(`The tables in it come to more than ${mostBytes / 2 ** 20} MB. Give only those that you need.`, `其中的表格合计超过 ${mostBytes / 2 ** 20} MB。请只提供需要的文件。`));
    }
  }

  sorted(): Found[] {
    if (this.found.length === 0) this.fail(t("There are no files in it.", "其中没有文件。"));
    return this.found.toSorted((a: Found, b: Found): number => (a.path < b.path ? -1 : 1));
  }

  private fail(why: string): never {
    throw new Error(`${this.name}: ${why}`);
  }
}

/** Takes what a file field holds, which for a folder is every file below it. */
export function fromField(files: File[]): Found[] {
  const folder = files[0]?.webkitRelativePath.split("/")[0];
  if (!folder) return files.map((file: File): Found => ({ path: file.name, file }));
  const listing = new Listing(folder);
  for (const file of files) {
    const path = file.webkitRelativePath;
    if (!path.split("/").slice(1).some((name: string): boolean => hidden.test(name))) listing.add(path, mayHoldTable(path) ? file : undefined);
  }
  return listing.sorted();
}

async function walk(folder: FileSystemDirectoryEntry, path: string, listing: Listing): Promise<Listing> {
  const reader = folder.createReader();
  // A browser gives at most 100 entries at a time.
  const next = (): Promise<FileSystemEntry[]> => new Promise(reader.readEntries.bind(reader));
  for (let entries = await next(); entries.length > 0; entries = await next()) {
    for (const entry of entries.filter(({ name }: FileSystemEntry): boolean => !hidden.test(name))) {
      const inner = `${path}/${entry.name}`;
      if (entry.isDirectory) await walk(entry as FileSystemDirectoryEntry, inner, listing);
      else listing.add(inner, mayHoldTable(inner) ? await new Promise<File>((entry as FileSystemFileEntry).file.bind(entry)) : undefined);
    }
  }
  return listing;
}

/** Call it within the drop's event: the items are gone afterwards. */
export async function fromDrop({ items }: DataTransfer): Promise<Found[]> {
  const lists = [...items].map(async (item: DataTransferItem): Promise<Found[]> => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return (await walk(entry as FileSystemDirectoryEntry, entry.name, new Listing(entry.name))).sorted();
    const file = item.getAsFile();
    return file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(lists)).flat();
}
